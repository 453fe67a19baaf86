package org.tandemnlp.syntax.internal.treebank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tandemnlp.syntax.internal.tree.Parseval;
import org.tandemnlp.syntax.internal.tree.Tree;

/**
 * Which child is the head of a phrase. A rule is a list of searches, tried in turn: "&lt;" looks
 * from the left and "&gt;" from the right, for any of the labels that follow it. If all fail, the
 * head is the first child that is not punctuation, in the direction of the first search.
 */
public enum HeadRules {
  /** For the Penn Treebank's labels, after Collins (1999). */
  EN(
      "VB",
      """
      ADJP <NNS <QP <NN <$ <JJ <VBN <VBG <ADJP <JJR <JJS <ADVP <NP <RB
      ADVP >RB,RBR,RBS >ADVP >JJ,JJR >IN >NP,NN
      CONJP >CC >RB >IN
      FRAG <S,VP >NP
      LST >LS
      NAC <NN,NNS,NNP,NNPS <NP
      NP >NN,NNP,NNPS,NNS,NX,POS,JJR <NP >$,ADJP,PRN >CD >JJ,JJS,RB,QP
      NML >NN,NNP,NNPS,NNS <NML,NP
      NX >NN,NNP,NNPS,NNS <NX,NP
      PP <IN <TO <VBG <VBN <RP <PP
      PRN <S,NP,PP,VP,SBAR
      PRT >RP
      QP <$ >CD <IN <NNS,NN <JJ <RB
      ROOT <S,SQ,SBARQ,SINV
      RRC >VP >NP >ADVP >ADJP >PP
      S <TO <VP <S <SBAR <ADJP <UCP <NP
      SBAR <WHNP,WHPP,WHADVP,WHADJP <IN <DT <S,SQ,SINV <SBAR
      SBARQ <SQ <S <SINV <SBARQ
      SINV <VBZ,VBD,VBP,VB,MD <VP <S <SINV
      SQ <VBZ,VBD,VBP,VB,MD <VP <SQ
      VP <TO <VBD,VBN,MD,VBZ,VB,VBG,VBP <VP <ADJP <NN,NNS <NP
      WHADJP <WRB <JJ <ADJP
      WHADVP >WRB
      WHNP <WDT,WP,WP$ <WHADJP,WHPP,WHNP
      WHPP <IN,TO
      """),

  /** For Floresta's forms. */
  PT(
      "v-",
      """
      ROOT <fcl,cu
      acl <conj-s,prp <adv <np,n,adj,ap,pp
      advp >adv <advp
      ap <adj <v-pcp <ap <num,pron-det <adv
      cu <fcl,icl,np,n,prop,pp,ap,adj,vp,v-fin,v-inf,v-pcp,cu
      fcl <v-fin,vp <v-inf,v-pcp,v-ger <cu,fcl
      icl <v-inf,v-ger,v-pcp,vp <v-fin <cu,icl
      np <n <prop <pron-pers,pron-indp <np,cu <num <adj,v-pcp <pron-det
      pp <prp <pp
      sq <fcl,cu
      vp <v-fin <v-inf,v-ger,v-pcp
      """);

  private final String verbs;
  private final String table;

  private record Search(boolean fromLeft, Set<String> labels) {}

  private static final List<Search> LEFTMOST = List.of(new Search(true, Set.of()));
  private static final Map<HeadRules, Map<String, List<Search>>> RULES =
      Map.of(EN, parse(EN.table), PT, parse(PT.table));

  HeadRules(String verbs, String table) {
    this.verbs = verbs;
    this.table = table;
  }

  private static Map<String, List<Search>> parse(String table) {
    Map<String, List<Search>> rules = new HashMap<>();
    for (String line : table.lines().toList()) {
      List<String> fields = List.of(line.split(" ", -1));
      rules.put(
          fields.get(0),
          fields.stream()
              .skip(1)
              .map(f -> new Search(f.startsWith("<"), Set.of(f.substring(1).split(",", -1))))
              .toList());
    }
    return rules;
  }

  /** The rules whose verbs the trees have more of. */
  public static HeadRules suiting(List<Tree> trees) {
    List<String> tags = trees.stream().flatMap(tree -> tree.tags().stream()).toList();
    long portuguese = tags.stream().filter(PT::isVerb).count();
    return portuguese > tags.stream().filter(EN::isVerb).count() ? PT : EN;
  }

  boolean isVerb(String tag) {
    return tag.startsWith(verbs) || (this == EN && (tag.equals("MD") || tag.equals("TO")));
  }

  int head(String parent, List<String> children) {
    List<Search> searches = RULES.getOrDefault(this, Map.of()).getOrDefault(parent, LEFTMOST);
    for (Search search : searches) {
      int found = find(children, search.fromLeft, search.labels::contains);
      if (found >= 0) {
        return found;
      }
    }
    return Math.max(0, find(children, searches.get(0).fromLeft, l -> !Parseval.isPunctuation(l)));
  }

  private static int find(List<String> children, boolean fromLeft, Predicate<String> wanted) {
    for (int i = 0; i < children.size(); i++) {
      int child = fromLeft ? i : children.size() - 1 - i;
      if (wanted.test(children.get(child))) {
        return child;
      }
    }
    return -1;
  }
}
