<?xml version="1.0" encoding="UTF-8"?>
<beacon xmlns="http://purl.org/net/beacon"
        prefix="https://d-nb.info/gnd/{ID}"
        target="https://example.org/people/{ID}"
        name="Weimar People">
  <link source="118540238" annotation="Johann Wolfgang von Goethe" target="goethe"/>
  <link source="118607626" annotation="Friedrich Schiller" target="schiller"/>
  <link source="118549553" annotation="Johann Gottfried Herder"/>
</beacon>
