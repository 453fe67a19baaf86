<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Tandem</name>
  <description>Tandem's types, with those of DKPro Core that it reads and writes.</description>
  <imports>
    <import name="desc.type.LexicalUnits_customized"/>
    <import name="desc.type.POS_customized"/>
    <import name="desc.type.NamedEntity"/>
    <import name="desc.type.metadata_customized"/>
  </imports>
  <types>
    <typeDescription>
      <name>org.tandemnlp.type.Mention</name>
      <description>Words that stand for a value which can go into the meaning as it is. Mentions may overlap.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>kind</name>
          <description>"number", "identifier", "name", "ordinal", "percentage", "amount", "duration", "date", "time" or "datetime".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>A number in plain decimal notation, an identifier as written, the meaning that the lexicon gives a name, a date or time in ISO 8601, or a duration in seconds.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>category</name>
          <description>The type that the lexicon gives a name, the currency of an amount, the smallest unit that a duration names, or "time" for the datetime that a bare time implies; otherwise the same as the kind.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>variant</name>
          <description>How this reading differs from the usual one, such as "past", "pm" or "near". Empty for the usual reading of a value, and null for an exact name or identifier.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The model that it was made for. Null if it holds for every model; empty until the parser has run.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Clock</name>
      <description>When the sentences that it covers were said. An empty one at the start holds for the whole document.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>now</name>
          <description>The speaker's local time, such as 2027-03-03T08:00:00.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.WordClass</name>
      <description>Words that the learner and the parser read as one word, the label.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>label</name>
          <description>The name of the class.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The model that it was made for. Null if it holds for every model; empty until the parser has run.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Ignored</name>
      <description>A token that the learner and the parser pass over.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>model</name>
          <description>The model that it was made for. Null if it holds for every model; empty until the parser has run.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Meaning</name>
      <description>The answer for a sentence, or the reason why there is none.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>An expression of the formal language; null unless the status is "ok".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>"ok", "empty", "too-long", "work-limit", "no-parse", "incomplete", "irrelevant" or "low-confidence".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reason</name>
          <description>Why there is no answer; null if there is one.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>The estimated chance that the value is right.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>1 for the best answer, 2 for the runner-up, and so on.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name of the model that gave it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.MeaningPart</name>
      <description>The words that gave one part of a meaning. A part that nobody said is empty.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The part, as an expression.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rule</name>
          <description>Where it came from, then the rule if there is one; null unless explanations were asked for.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>words</name>
          <description>The words that the rule took itself, without those of its arguments.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>evidence</name>
          <description>The heaviest features with their weights, one a line; null unless explanations were asked for.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>index</name>
          <description>Its place among the parts of its meaning, parents first, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The index of the part that holds it; -1 for the whole.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The rank of its meaning.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name of the model that gave it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.MeaningTreeNode</name>
      <description>A node of a meaning's tree, over the words that gave it. One that nobody said is empty.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>kind</name>
          <description>One of operator, object, key, list, string, number, boolean, null, symbol and variable.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>name</name>
          <description>That of an operator or a key; otherwise null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>value</name>
          <description>That of a string, without quotes and escapes, or of a number, boolean, symbol or variable; otherwise null.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>index</name>
          <description>Its place among the nodes of its tree, parents first and children in their order, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The index of the node that holds it; -1 for the root.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>meaningBegin</name>
          <description>Where its meaning begins. An empty node between two sentences could otherwise be of either.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>The rank of its meaning.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name of the model that gave it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Unexplained</name>
      <description>A word that the best meaning does not account for.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>model</name>
          <description>The name of the model.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Doubt</name>
      <description>A reason not to trust a sentence's result. It spans the words that it is about, or else the sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>code</name>
          <description>"unused-denial", "unknown-word", "partial-name", "unlike-examples", "close-rival" or "missing-argument".</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>message</name>
          <description>The same in plain words.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>subject</name>
          <description>The rival meaning, or the missing argument; otherwise empty.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The name of the model.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Paraphrase</name>
      <description>The Meaning with the same span, rank and model, said in words.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>value</name>
          <description>The sentence; null if there is none.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confirmed</name>
          <description>Whether the model parses the sentence back to the meaning.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reason</name>
          <description>Why there is no sentence.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>That of its Meaning.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>That of its Meaning.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Example</name>
      <description>A sentence of a corpus, with the meaning that it should get.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>meaning</name>
          <description>An expression of the formal language.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>source</name>
          <description>The file that it came from, for messages.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>line</name>
          <description>Its line in that file.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.MeaningNode</name>
      <description>A node of the tree of an example's meaning. It spans the example.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>index</name>
          <description>Its place in the tree, parents first, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The index of its parent; -1 for the root.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>production</name>
          <description>The number of its production in the formal grammar.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>label</name>
          <description>Its operator, or its text if it is a literal.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>ignored</name>
          <description>Whether the aligner passes over it.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Link</name>
      <description>A word of an example, aligned to a node of its meaning.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>node</name>
          <description>The index of the MeaningNode.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>probability</name>
          <description>How likely the aligner holds the link to be.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.ExtractedRule</name>
      <description>A synchronous rule that an example gave. It spans the example.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>notation</name>
          <description>The rule, as "tandem rules" prints it.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>encoded</name>
          <description>The rule exactly, since an ambiguous grammar may read the notation as another tree. Null if the notation is to be read.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>index</name>
          <description>Its place among the rules of its example, from 0.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>factored</name>
          <description>Whether it belongs to the factored grammar of all examples; it then spans the corpus.</description>
          <rangeTypeName>uima.cas.Boolean</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.internal.Stage</name>
      <description>The settings with which a stage ran on this document.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>index</name>
          <description>Its place among the stages that ran. A copy of a CAS keeps no other order.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>name</name>
          <description>The stage.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>settings</name>
          <description>Each as name=value; a list repeats its name.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>model</name>
          <description>The model that it ran for; empty until the parser has run.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.internal.FormalLanguage</name>
      <description>The formal grammar, passed from the MRL parser to the later stages of learning.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>encoded</name>
          <description>As in the model file.</description>
          <rangeTypeName>uima.cas.ByteArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>origin</name>
          <description>What it was made from besides the meanings, each as name=value.</description>
          <rangeTypeName>uima.cas.StringArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.Derivation</name>
      <description>One reading of a sentence, or the reason why there is none, for a generator to make a Meaning of. Its tree is in the MeaningTreeNodes with its begin, rank and model.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>model</name>
          <description>The name of the model.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>digest</name>
          <description>The digest of the model file.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>status</name>
          <description>As in Meaning.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>reason</name>
          <description>As in Meaning.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>confidence</name>
          <description>As in Meaning.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>As in Meaning.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>notation</name>
          <description>The tree in the notation of the model's examples; null if there is no tree.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.internal.Milestone</name>
      <description>A step of learning that is done, though it may have added nothing.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>name</name>
          <description>The step.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>org.tandemnlp.type.internal.LexiconSource</name>
      <description>The file that a lexicon came from, for messages.</description>
      <supertypeName>uima.cas.AnnotationBase</supertypeName>
      <features>
        <featureDescription>
          <name>location</name>
          <description>Its path or classpath: location.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>encoding</name>
          <description>Null if it was detected.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
