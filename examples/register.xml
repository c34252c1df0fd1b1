<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Weimarer Briefe: Personen</title></titleStmt>
      <publicationStmt><p>An example of a register</p></publicationStmt>
      <sourceDesc><p>Born digital</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPerson>
        <person xml:id="goethe">
          <persName><forename>Johann Wolfgang von</forename> <surname>Goethe</surname></persName>
          <birth when="1749-08-28">
            <placeName ref="https://d-nb.info/gnd/4018118-2">Frankfurt am Main</placeName>
          </birth>
          <idno type="GND">118540238</idno>
        </person>
        <person xml:id="schiller">
          <persName ref="https://d-nb.info/gnd/118607626">Schiller, Friedrich</persName>
        </person>
        <person xml:id="herder" sameAs="http://d-nb.info/gnd/118549553">
          <persName>Herder, Johann Gottfried</persName>
        </person>
        <person xml:id="unbekannt-1">
          <persName>Unbekannte Schreiberin</persName>
        </person>
      </listPerson>
    </body>
  </text>
</TEI>
