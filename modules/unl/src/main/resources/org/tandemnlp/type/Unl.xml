<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Tandem UNL</name>
  <description>UNL graphs, and the sentences that are generated from them.</description>
  <imports>
    <import name="desc.type.LexicalUnits_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.tandemnlp.type.unl.UnlGraph</name>
      <description>The meaning of a sentence in UNL.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The graph on one line; null if there is none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>problem</name>
          <description>Why the value is missing or incomplete; null if nothing is wrong.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>trace</name>
          <description>The steps of the grammar, if they were asked for.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.unl.UnlText</name>
      <description>What a graph says in some language. It has the span of the graph.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The sentence; null if there is none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>language</name>
          <description>The language code of the dictionary.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>problem</name>
          <description>Why the value is missing or incomplete; null if nothing is wrong.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>trace</name>
          <description>The steps of the grammar, if they were asked for.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
