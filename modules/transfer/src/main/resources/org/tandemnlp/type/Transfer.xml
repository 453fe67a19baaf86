<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Tandem Transfer</name>
  <description>The types of structural transfer.</description>
  <imports>
    <import name="desc.type.LexicalUnits_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.tandemnlp.type.transfer.LexicalItem</name>
      <description>One way to read some words. The items of a sentence form a lattice, whose points are numbered from 0.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>category</name>
          <description>A category of the grammar; "?" for an unknown word, ":" for a mark that parts the sentence, "“" and "”" for quotation marks, and "." for the marks that end the sentence.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The word or expression as the dictionary has it, or a name or number as written.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>form</name>
          <description>The words that were read; inside a contraction, one part of it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>Its inflection, as in "num=sg; per=1|3".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>fromPoint</name>
          <description>The point at which it starts. A contraction has points inside it.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>toPoint</name>
          <description>The point at which it ends.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>weight</name>
          <description>1, or less for a doubtful reading.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.transfer.TreeNode</name>
      <description>A node of the source or target tree of a translation. It spans the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>rank</name>
          <description>That of its translation.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>side</name>
          <description>"source" or "target".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>index</name>
          <description>Its place in its tree, in preorder, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The index of its parent, or -1.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>category</name>
          <description>Its category; empty for a quoted word of a tree.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>pair</name>
          <description>The same for all the nodes, on both sides, that come from one pair of elementary trees.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>anchor</name>
          <description>Whether it is the anchor of its elementary tree.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>Null but for a word.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>form</name>
          <description>The word as written or generated, which may be empty.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>features</name>
          <description>Its bottom features, after unification.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.transfer.Translation</name>
      <description>A translation of a sentence, or the reason that it has none.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The text; null if there is no translation.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>"ok", "partial", "empty", "too-long", "unknown-word", "clash" or "no-parse".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reason</name>
          <description>Why there is no whole translation; otherwise empty.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>weight</name>
          <description>The weight of its best derivation. It ranks, and is not a probability.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>From 1, the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
