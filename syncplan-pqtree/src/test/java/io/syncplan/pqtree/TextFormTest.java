package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static io.syncplan.pqtree.RandomSets.treeAround;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormTest {
  @Property(tries = 300)
  void readsWhatItWrites(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    PcTree tree = treeAround(random, shuffled(random, range(random.nextInt(40))));

    assertThat(PcTree.parse(tree.toString())).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[]]                    | ()
          [1 0]                   | (0 1)
          (2 1 0)                 | [0 1 2]
          ( 3 1(0)2 )             | (0 1 2 3)
          [2 1 0 3]               | [0 1 2 3]
          ((0 1) (2 3))           | [0 1 [2 3]]
          (5 4 [3 0 1] () ((2)))  | [0 1 (2 4 5) 3]
          """)
  void writesTheCanonicalForm(String text, String canonical) {
    assertThat(PcTree.parse(text)).hasToString(canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""              | position 0: expected '(' or '[', but found the end
          0 1             | position 0: expected '(' or '[', but found '0'
          (0 1            | position 4: expected a leaf, a node or ')', but found the end
          [0 1)           | position 4: expected a leaf, a node or ']', but found ')'
          (0 -1)          | position 3: expected a leaf, a node or ')', but found '-'
          (0) (1)         | position 4: expected the end, but found '('
          (0 1 1)         | position 5: leaf 1 is listed twice
          (0 2)           | position 3: leaf 2 is not below the leaf count 2
          (0 4294967297)  | position 3: leaf 4294967297 is not below the leaf count 2
          """)
  void anErrorGivesItsPosition(String text, String message) {
    assertThatIllegalArgumentException().isThrownBy(() -> PcTree.parse(text)).withMessage(message);
  }
}
