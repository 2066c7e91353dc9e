package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSV, TSV and the other lists. In the tables, ~ is a line break and ¬ a tab. */
class ListsTest {
  private static String unfold(String text) {
    return text.replace('~', '\n').replace('¬', '\t');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          gas,Flat #1~gas,Flat #2 ! gas-Flat #1, gas-Flat #2
          a,set {x}~a,set {y} ! a-set {x}, a-set {y}
          a¬Flat #1~Flat #2¬a ! a-Flat #1, Flat #2-a
          a,b~c; d,b~a,e ! a-b, c; d-b, a-e
          Doe, J;Roe, K~Roe, K;Poe, L ! Doe, J-Roe, K, Roe, K-Poe, L
          a,"x~# y"~a,b ! a-x~# y, a-b
          sep=;~a,1;b,2~b,2;c,3 ! a,1-b,2, b,2-c,3
          "sep=|"~a b|c d ! a b-c d
          a|b~b|c ! a-b, b-c
          ,source,target~0,a,b~1,b,c ! a-b, b-c
          ¬source¬target~0¬a¬b~1¬b¬c ! a-b, b-c
          Id,Weight,Source,Target~7,2,a,b ! a-b
          source,target,weight~a,-,1~b,-,2 ! a--, b--
          source target weight~a - 1~b + 2 ! a--, b-+
          source target~a -> b ! a-b
          source -> target~a -> b ! a-b
          a¬->¬b~b¬->¬c ! a-b, b-c
          source,from,to~survey,a,b ! a-b
          head,relation,tail~a,likes,b ! a-b
          source,target~a;1,b;2~b;2,c;3 ! a;1-b;2, b;2-c;3
          source,target,kind~a,{},x~a,b,{y ! a-{}, a-b
          source,target~# the north~a,b ! a-b
          source,target~(0,0),(0,1) ! (0, 0)-(0, 1)
          sep=:~a,1:b ! a,1-b
          # edges~1 2~2 3 ! 1-2, 2-3
          % sym unweighted~1 2~2 3 ! 1-2, 2-3
          x X ! x-X
          (0, 0) (0, 1)~(1, 0) (1, 1) ! (0, 0)-(0, 1), (1, 0)-(1, 1)
          a,b,,~,,,~b,c,, ! a-b, b-c
          "a","b";~b,c; ! a-b, b-c
          5" pipe,tank~tank,"a ""b""\" ! 5" pipe-tank, tank-a "b"
          `# says "x", "y" (z~a,b` ! a-b
          a b~b¬c~c  a ! a-b, b-c, c-a
          a b # x, y~b c # y, z ! a-b, b-c
          "a, b" "c \\"d\\""~"a, b" e ! a, b-c "d", a, b-e
          0,1,{'w': 1, 'c': 'red'}~1,2,{} ! 0-1, 1-2
          0 1 {'w': 1, 'c': 'a b'}~1 2 {'w': 2, 'c': 'c'} ! 0-1, 1-2
          (0, 0) (0, 1)~(0, 1) (1, 1) ! (0, 0)-(0, 1), (0, 1)-(1, 1)
          (0, 0),(0, 1)~(0, 1),(1, 1) ! (0, 0)-(0, 1), (0, 1)-(1, 1)
          a b~b w ! a-b, b-w
          v1 v2~v3 v4 ! v1-v2, v3-v4
          graph core~core strict ! graph-core, core-strict
          Version,core~core,graph [x] ! Version-core, core-graph [x]
          [core] util~util io ! [core]-util, util-io
          a : b~a : c ! a-b, a-c
          [(0, 1), (1, 2)] ! 0-1, 1-2
          [[0, 1], ["1", 2]] ! 0-1, 1-2
          edges = {('a b', "c'"), ('d', 'a b', {'w': 1}),} ! a b-c', d-a b
          EdgeView([((0, 0), (0, 1))]) ! (0, 0)-(0, 1)
          (0, 1)~(1, 2) ! 0-1, 1-2
          {0: [1, 2], 1: [0], 2: [0], 3: []} ! 0-1, 0-2, 3
          N=3~1: 2 3 0~2: 1 0~3: 1 0 ! 1-2, 1-3
          New York: Boston, Salem~Boston: Salem~Salem:~Alone: ! New York-Boston, New York-Salem, Boston-Salem, Alone
          """)
  void aPlainListIsReadWithoutAWarning(String text, String edges) {
    InstanceFile file = Samples.read(unfold(text));

    assertThat(Samples.edges(file)).isEqualTo(unfold(edges));
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          a;b;1,5~b;c;2,5 ! a-b, b-c ! read as weights
          0 1 1,5~1 2 2,5 ! 0-1, 1-2 ! read as weights
          0 1 2 red~1 3 2 blue ! 0-1, 1-3 ! after the second
          0,1,2~1,2,3~2,3,1 ! 0-1, 1-2, 2-3 ! may be an index
          a b friend~b c foe ! a-b, b-c ! after the second
          "V1","V2"~"a","b" ! a-b ! read as a header
          id,protein1,protein2~0,4,5~1,5,6 ! 4-5, 5-6 ! read as a header
          ,person,friend~0,a,b~1,b,c ! a-b, b-c ! read as a header
          person,friend,years~a,b,1~b,c,2 ! a-b, b-c ! read as a header
          left right~1 2~2 3 ! 1-2, 2-3 ! read as a header
          person,friend~a,b~b,c ! person-friend, a-b, b-c ! if it is a header
          source target~source a ! source-a ! read as a header
          My roads~source,target~a,b ! a-b ! as a title
          Exported,today~source,target~a,b ! Exported-today, source-target, a-b ! if it is a header
          source,target~a,b~source,target~b,c ! a-b, b-c ! repeats the header
          to from~from x ! from-x ! read as a header
          u v~v w ! u-v, v-w ! if it is a header
          from,to,source,target~1991,2011,a,b ! a-b ! 'source' and 'target' were taken
          source,target~#a,b~%,b ! #a-b, %-b ! if it is a comment
          source,target~# a,b~c,d ! c-d ! read as a comment
          source,target~a,b # note ! a-b # note ! read as one name
          source,target~a,b ~b,c ! a-b, b-c ! blanks around a cell
          source,target~a,"b "~b,c ! a-b , b-c ! outer blanks
          source,target~a,"['b', 'c']" ! a-['b', 'c'] ! read as one name
          gene_a,score,gene_b~p,1,q ! p-q ! read as a header
          # id source target~7 1 2~8 2 3 ! 1-2, 2-3 ! read as a header
          0,1~"(0, 0)","(1, 0)" ! (0, 0)-(1, 0) ! read as a header
          ,0,1~0,a,b~1,b,c ! a-b, b-c ! read as a header
          0,1,2~a,b,1~b,c,2 ! a-b, b-c ! read as a header
          0,1~a,1~b,2 ! a-1, b-2 ! read as a header
          u,v~a,b ! a-b ! read as a header
          target,weight~a,1.5 ! target-weight, a-1.5 ! if it is a header
          0,1~a,7~7,b ! 0-1, a-7, 7-b ! if it is a header
          % bip unweighted~1 1 1 99~1 2 1 99 ! L1-R1, L1-R2 ! KONECT
          # one~1 2~# two~2 3 ! 1-2, 2-3 ! LGL
          [('a', ['b', 'c']), ('b', 'c')] ! a-(b, c), b-c ! read as one name
          "from" "to"~"1" "4" "5"~"2" "5" "6" ! 4-5, 5-6 ! as an index
          from to~1 2 9~2 3 9 ! 1-2, 2-3 ! read as weights
          a,b~b,a # back ! a-b, b-a ! read as a comment
          a,b~#c,d ! a-b ! read as a comment
          a,"b;c"~b,c ! a-b;c, b-c ! read as one name
          Gas,a~gas,A ! Gas-a, gas-A ! 'gas' and 'Gas'
          1,2.0~2,3.0 ! 1-2.0, 2-3.0 ! two vertices
          a;x,b~c;y,d ! a-x,b, c-y,d ! at each ';'
          a b~b c~New York,a ! a-b, b-c, New-York,a ! cut at blanks
          a: b 3~b: a ! a-b, a-3 ! if it is a weight
          [(0, 1, 0.5)] ! 0-1 ! read as weights
          """)
  void aDoubtfulListIsReadWithAWarning(String text, String edges, String warning) {
    InstanceFile file = Samples.read(unfold(text));

    assertThat(Samples.edges(file)).isEqualTo(edges);
    assertThat(file.warnings()).anySatisfy(each -> assertThat(each).contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          0 1 2~1 2~2 ! --format adjacency-list
          0 1 2 3~1 0 2 3~2 0 1 3~3 0 1 2~4 0 1 2 ! which columns
          a b c~b c d ! which columns
          a binds b~b binds c ! which columns
          e 1 2~e 1 3~e 2 3 ! which columns
          0,0,1~1,0,2~2,1,2 ! which columns
          0,a,b~1,b,c~2,c,a ! which columns
          source,target~a,b,c ! in:2:1: this line has more cells
          New York,Boston~San Jose~a,b ! in:2:1: all lines need two names
          a,b~c,"d~e,f ! in:2:1: the quotes
          0 1 1~1 0 1~1 1 0 ! adjacency matrix
          a -> b, c~b -> c, d ! arrows and separators
          0 1~1 {}~1 0 ! multiline adjacency list
          1 one~2 two~#~1 2 ! Trivial Graph Format
          Name: notes~Author: me too ! --format adjacency-list
          N=3~0: 1 -1~1: 0 -1 ! cut off
          [(0, 1), (1, ! cut off
          [(0, 1, 2), (0, 2, 3)] ! not pairs
          {'problem': 'clustered'} ! double quotes
          AD~AE~BD ! two names on each line
          CD~CE~AD ! two names on each line
          # a~b~c~# b~c ! igraph's LGL
          # a~b 1~c 2~# b~c 1 ! igraph's LGL
          # 0~1 1~2 2~# 1~2 1 ! igraph's LGL
          """)
  void aListThatCouldBeAnotherGraphIsRefused(String text, String message) {
    assertThatThrownBy(() -> Samples.read(unfold(text)))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          adjacency-list ! 0 1 2~1 2~2~3 ! 0-1, 0-2, 1-2, 3
          edge-list ! 0 1 2~1 2 x y ! 0-1, 1-2
          csv ! #a,#b~# note~#b,#c ! #a-#b, #b-#c
          python ! {"a": ["b"]} ! a-b
          csv ! a,-,1~b,-,2 ! a--, b--
          csv ! a;x,b;y~c;z,b;y ! a;x-b;y, c;z-b;y
          csv ! a;b;1,5 ! a-b
          tsv ! a¬=¬1 x ! a-=
          """)
  void aNamedFormatSettlesTheDoubt(String format, String text, String edges) {
    InstanceFile file = Samples.read(unfold(text), format);

    assertThat(Samples.edges(file)).isEqualTo(edges);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aLineOfSizesIsNoEdge() {
    InstanceFile file = Samples.read("2 4\n" + "0 1\n".repeat(4));

    assertThat(Samples.edges(file)).isEqualTo("0-1, 0-1, 0-1, 0-1");
    assertThat(file.warnings()).singleElement().asString().contains("read as a header");
  }
}
