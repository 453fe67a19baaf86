package org.tandemnlp.unl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.engine.Derivation;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.engine.Link;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.engine.Scope;
import org.tandemnlp.unl.internal.notation.GrammarReader;

/** The examples of Martins's slides, and the notation of the published grammars. */
class RulesTest {
  private static final Pattern ITEM = Pattern.compile("(\\w*)\\(([^)]*)\\)");

  /** In a state, a node is its features with dots between them; the first is also its text. */
  private static String apply(String state, String rules) {
    Scope scope = new Scope();
    Map<String, Node> nodes = new LinkedHashMap<>();
    List<Node> list = new ArrayList<>();
    for (Matcher item = ITEM.matcher(state); item.find(); ) {
      List<Node> arguments = new ArrayList<>();
      for (String name : item.group(2).split(";")) {
        arguments.add(nodes.computeIfAbsent(name, RulesTest::node));
      }
      if (item.group(1).isEmpty()) {
        list.addAll(arguments);
      } else {
        scope.links().add(new Link(item.group(1), arguments));
      }
    }
    if (!list.isEmpty()) {
      scope.addRun(list);
    }
    nodes.values().stream().filter(n -> !list.contains(n)).forEach(n -> scope.addRun(List.of(n)));
    Grammar grammar = GrammarReader.read(rules.replace("\\n", "\n"), "g.txt");
    new Derivation(grammar, new Dictionary(List.of(), Grammar.EMPTY), scope, null).run();
    return show(scope);
  }

  @Property(tries = 60, seed = "11")
  void anyGrammarEndsWithAResultOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder rules = new StringBuilder("(%x,b,^h)(%y):=(NB(%x,+h;%y));\n");
    for (int i = 0; i < 3; i++) {
      rules.append(items(random, "", 0).replace("%x&%y", "%x").replace("%z", "%z,^m"));

      rules
          .append(":=")
          .append(items(random, random.nextInt(4) == 0 ? "+" : "", 0).replace("%z", "%z,+m"))
          .append(";\n");
    }
    try {
      assertThat(apply("(a)(b)(c)(d) agt(a;e) NB(e;f) agt(f;c)", rules.toString()))
          .doesNotContain("null");
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("g.txt:");
    }
  }

  private static String items(Random random, String sign, int depth) {
    StringBuilder items = new StringBuilder();
    for (int i = random.nextInt(2); i >= 0; i--) {
      String label = List.of("", "", "agt", "NB").get(random.nextInt(4));
      items.append(sign).append(label).append('(').append(content(random, depth));
      items.append(label.isEmpty() ? "" : ";" + content(random, depth)).append(')');
    }
    return items.toString();
  }

  private static String content(Random random, int depth) {
    return depth < 1 && random.nextInt(5) == 0
        ? (random.nextBoolean() ? "%h," : "") + items(random, "", depth + 1)
        : List.of("%x", "%y", "%z", "%z", "a", "%x&%y").get(random.nextInt(6));
  }

  private static Node node(String name) {
    String[] features = name.split("\\.");
    Node node = new Node(features[0], features[0]);
    for (String feature : features) {
      String[] pair = feature.split("=");
      node.add(pair.length == 1 ? Feature.bare(feature) : new Feature(pair[0], pair[1]));
    }
    return node;
  }

  private static String show(Scope scope) {
    List<String> items = new ArrayList<>();
    for (Link link : scope.links()) {
      items.add(
          link.nodes().stream()
              .map(RulesTest::show)
              .collect(Collectors.joining(";", link.label() + "(", ")")));
    }
    for (List<Node> run : scope.runs()) {
      if (run.size() > 1
          || scope.links().stream().noneMatch(link -> link.nodes().containsAll(run))) {
        items.add(run.stream().map(node -> "(" + show(node) + ")").collect(Collectors.joining()));
      }
    }
    return String.join(" ", items);
  }

  private static String show(Node node) {
    if (node.inner() != null) {
      return show(node.inner());
    }
    return node.features().isEmpty()
        ? node.text()
        : node.features().stream().map(Feature::toString).collect(Collectors.joining("."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      agt(A;B) | agt(A;B),^obj(C;D):=+obj(C;D); | agt(A;B) obj(C;D)
      agt(A;B) | agt(A;B):=-agt(A,B); | (A) (B)
      agt(A;B) | agt(A;B):=obj(C;D); | obj(A.C;B.D)
      agt(A;B) obj(C;D) | agt(A;B),obj(C;D):=tim(E;F); | tim(E;F)
      agt(A;B) | agt(A;B):=obj(C;D),tim(E;F); | obj(C;D) tim(E;F)
      agt(A;B) | agt(A;B):=VS(C;D); | VS(A.C;B.D)
      VS(A;B) | VS(A;B),^VC(C;D):=+VC(C;D); | VS(A;B) VC(C;D)
      VS(A;B) | VS(A;B):=-VS(A;B); | (A) (B)
      VS(A;B) | VS(A;B):=VC(C;D); | VC(A.C;B.D)
      VS(A;B) VC(C;D) | VS(A;B),VC(C;D):=VP(E;F); | VP(E;F)
      VP(A;B) | VP(A;B):=VS(C;D),VC(E;F); | VS(C;D) VC(E;F)
      VS(A;B) | VS(A;B):=VS(A;B;C); | VS(A;B;C)
      VS(A;B) | VS(A;B):=VS(A); | VS(A)
      VS(A;B) | VS(A;B):=(C); | (C)
      (A) | (A),^(B):=(A),(B); | (A)(B)
      (A) | ^(B),(A):=(B),(A); | (B)(A)
      (Z)(A)(Y) | (A):=- (A); | (Z)(Y)
      (A) | (A):=(B); | (A.B)
      (A)(B) | (A),(B):=(C); | (C)
      (A) | (A):=(B),(C); | (B)(C)
      (C)(D) | (C),(D):=VS(A;B); | VS(C.A;D.B)
      (D)(C) | (C),(D):=VS(A;B); | (D)(C)
      """)
  void everyTypeOfRuleInTheSlides(String state, String rules, String expected) {
    assertThat(apply(state, rules)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      agt(a;b) | agt(;):=obj(;);\\nagt(;):=tim(;); | obj(a;b)
      agt(a;b) agt(c;d) | obj(;):=tim(;);\\nagt(;):=obj(;); | tim(a;b) tim(c;d)
      agt(a;b) | agt(a;b):=agt(+c;); | agt(a.c;b)
      agt(a;b) | agt(a;b):=agt(c;); | agt(a.c;b)
      agt(a;z.b) | agt(a;b):=agt(; -b); | agt(a;z)
      agt(a;b) obj(a;c) tim(a;d) | agt(a;b), ^mod(a;e):=+mod(a;e); | agt(a;b) obj(a;c) tim(a;d) mod(a;e)
      agt(a;b) obj(a;c) tim(a;d) | agt(a;b):=-agt(a;b); | obj(a;c) tim(a;d) (b)
      agt(a;b) cob(a;c) | cob(;):=obj(;); | agt(a;b) obj(a;c)
      agt(a;b) cob(a;c) | cob(a;):=obj(-a,+d;); | agt(d;b) obj(d;c)
      agt(A;B) obj(C;D) tim(E;F) | agt(A;B),obj(C;D),tim(E;F):=mod(G;H),pos(I;J),plc(K;L); | mod(A.G;B.H) pos(C.I;D.J) plc(E.K;F.L)
      obj(C;D) | {agt(A;B),obj(C;D)},^tim(E;F):=+tim(E;F); | obj(C;D) tim(E;F)
      agt(A;B) tim(E;F) | agt(A;B),{obj(C;D),tim(E;F)}:=-agt(A;B); | tim(E;F) (A) (B)
      agt(VER.V02;NOU) agt(VER.V03;NOU) | agt(VER,{V01,V02};NOU,^SNG):=; | agt(VER.V03;NOU) (VER.V02)
      agt(VER.V01;NOU.SNG) | agt(VER,{V01,V02};NOU,^SNG):=; | agt(VER.V01;NOU.SNG)
      (1865)(186) | "####" := +YEAR; | (1865.YEAR)(186)
      (city)(cites)(citadel) | "cit?(?)" := [[city(icl>metropolis)]];\\n([[city(icl>metropolis)]]):=(+U); | (city.U)(cites.U)(citadel)
      (citadel)(town) | "cit*" := [[city(icl>metropolis)]];\\n([[city(icl>metropolis)]]):=(+U); | (citadel.U)(town)
      tim(go;in) obj(in;May) | tim(%01;[[in]]),obj([[in]];%02):=tim(%01;%02); | tim(go;May)
      tim(VER;in) obj(in;NOU) | tim(VER,%01;[[in]]),obj([[in]];NOU,%02):=tim(%01;%02); | tim(VER;NOU)
      tim(VER;in) obj(in;NOU) | tim(VER;[[in]]),obj([[in]];NOU):=tim(;%04); | tim(VER;NOU)
      obj(PRE;a) obj(b;a) | obj(PRE;):=; | obj(b;a) (PRE)
      obj(a;b) | obj ( ; ) := ; this rule deletes every "obj" relation. | (a) (b)
      agt(A;C) obj(C;D) | agt(A;C),obj(C;D):=agt(A;obj(C;D)); | agt(A;obj(C;D))
      agt(A;C) obj(C;D) | agt(A;C),obj(C;D):=tim(A;obj(C;D));\\ntim(A;obj(C;D)):=plc(A;C),obj(C;D); | plc(A;C) obj(C;D)
      agt(A;B) obj(C;D) | obj(C;D),agt(A;B):=VS(A;B),VC(C;D); | VS(A;B) VC(C;D)
      agt(VER.TRA;NOU.MCL) | agt(TRA,VER;MCL,NOU):=obj(;); | obj(VER.TRA;NOU.MCL)
      agt(VER.TRA;NOU.MCL) | agt(NOU,MCL;VER,TRA):=obj(;); | agt(VER.TRA;NOU.MCL)
      VS(A;B.num=PLR) | VS( A, ^num ; B, num=&01 ):=VS( A, num=&01; ); | VS(A.num=PLR;B.num=PLR)
      pos(toca.N;coelho.N) | pos(N,%x;N,%y):=NA(%x;PC("de";%y)); | NA(toca.N;PC(de;coelho.N))
      pos(toca.N;coelho.N) | pos(N,%x;N,%y):=NA(%x;PC("de";%y));\\nNA(%x;%y):=(%x)(%y); | (toca.N)(PC(de;coelho.N))
      pos(toca.N;coelho.N) | pos(N,%x;N,%y):=(%x)("de")(%y); | (toca.N)(de)(coelho.N)
      """)
  void theGeneralPropertiesInTheSlides(String state, String rules, String expected) {
    assertThat(apply(state, rules)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      (a.G=F)(b.G=F)(c.G=M) | (%x,G=%y)(%y):=(%x,+same)(%y); | (a.G=F.same)(b.G=F)(c.G=M)
      (a)(b) | (%x,a,^b)(%y,b):=(%x&%y); | (a.b)
      (a) | (%x,^done):=(%x,+done)(%x,+done,+twin); | (a.done)(a.done.twin)
      (a)(b) | (%x)(STAIL):=(%x,+last)(STAIL); | (a)(b.last)
      (a)(b) | (SHEAD)(%x):=(%x,+first); | (a.first)(b)
      NA(a;b) VA(c;d) XS(e;f) | /[NV]A/(%x;%y):=XB(%x;%y); | XB(a;b) XB(c;d) XS(e;f)
      (a)(b)(c) | (%x,{a|c}):=(%x,+odd); | (a.odd)(b)(c.odd)
      (p.rel=plc)(a)(b) | (%p,rel)(%x)(%y):=%p(%x;%y); | plc(a;b)
      mod(a;b) man(b;c) | mod(%x;%y):=(%x)(%y);\\nman(%x;%y):=(%y)(%x); | (a)(c)(b)
      mod(a;b) man(b;c) | man(%x;%y):=(%y)(%x);\\nmod(%x;%y):=(%x)(%y); | (a)(c)(b)
      XB(a;b) XB(a;c) XB(a;d) | XB(%x;%y)XB(%x;%z):=XB(XB(%x;%y);%z); | XB(XB(XB(a;b);c);d)
      mod(a;c) pos(b;c) | mod(%x;%y)pos(%z;%y):=mod(%x;%y,#CLONE,+own)pos(%z;%y); | mod(a;c.own) pos(b;c)
      rel(a;b) | rel(;):=agt(;);\\nrel(;):=obj(;);\\nagt(a;b)=0; | obj(a;b)
      (a)(b)(c) | (%x)(%y),^NA(;):=(%x)NA(%x;%y);\\nNA(b;c)=200; | NA(b;c) (a)(b)
      """)
  void theNotationOfPublishedGrammars(String state, String rules, String expected) {
    assertThat(apply(state, rules)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      (z):=(y);\\n(a):=(-a,+b);\\n(b):=(-b,+a); | earlier state | g.txt:3: (b)
      (z):=(y);\\n(A):=(A),(B); | limit of 600 steps | g.txt:2: (A)
      (z):=(y);\\n(%x,a):=(%x,"a":"aa"); | 10000 characters | g.txt:2: (%x
      (z):=(y);\\n(%x,a):=((%x)); | 200 nested | g.txt:2: (%x
      """)
  void aLoopIsStoppedAndItsRulesAreNamed(String rules, String limit, String culprit) {
    assertThatThrownBy(() -> apply("(a)(A)", rules))
        .hasMessageContainingAll(limit, culprit)
        .hasMessageNotContaining("g.txt:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      agt(a;b):=agt(-b); | write agt(;…)
      agt(a;b:=obj(;); | unexpected
      (a):=(b) | ends too soon
      (a):=(G=%q); | %q names no node
      (a):={(b),(c)}; | only on the left
      (-a):=(b); | only on the right
      ("/[/"):=(b); | not a regular expression
      (a)=256; | from 0 to 255
      ^(a):=(b); | without ^
      """)
  void aBadRuleIsRefusedWithItsLine(String rule, String cause) {
    assertThatThrownBy(() -> GrammarReader.read("; comment\n(y):=(z);\n" + rule, "g.txt"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.txt:3: ")
        .hasMessageContaining(cause);
  }
}
