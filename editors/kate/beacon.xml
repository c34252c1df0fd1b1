<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<language name="BEACON" section="Other" version="1" kateversion="5.62" priority="10" license="MIT"
          extensions="*.beacon;*beacon*.txt">
  <highlighting>
    <contexts>
      <context name="Source" attribute="Source" lineEndContext="#stay">
        <RegExpr String="#[A-Za-z][\w-]*" firstNonSpace="true" attribute="Field" context="Value"/>
        <RegExpr String="#.*" firstNonSpace="true" attribute="Comment"/>
        <RegExpr String="\|(?=\s*https?:[^|]*$)" attribute="Text" context="Target"/>
        <DetectChar char="|" attribute="Text" context="Annotation"/>
      </context>
      <context name="Annotation" attribute="Annotation" lineEndContext="#pop">
        <DetectChar char="|" attribute="Text" context="#pop!Target"/>
      </context>
      <context name="Target" attribute="Target" lineEndContext="#pop"/>
      <context name="Value" attribute="Text" lineEndContext="#pop">
        <RegExpr String="\{\+?ID\}" attribute="Placeholder"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Text" defStyleNum="dsNormal"/>
      <itemData name="Field" defStyleNum="dsKeyword" spellChecking="false"/>
      <itemData name="Placeholder" defStyleNum="dsSpecialChar" spellChecking="false"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Source" defStyleNum="dsVariable" spellChecking="false"/>
      <itemData name="Annotation" defStyleNum="dsString"/>
      <itemData name="Target" defStyleNum="dsOthers" spellChecking="false"/>
    </itemDatas>
  </highlighting>
</language>
