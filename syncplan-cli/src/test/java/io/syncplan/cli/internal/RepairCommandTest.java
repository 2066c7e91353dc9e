package io.syncplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepairCommandTest {
  /** K3,3, whose first edge is the only one that is not named in {@link #ALL_BUT_ONE}. */
  private static final String UTILITIES = "graph { {a b c} -- {x y z} }";

  private static final String ALL_BUT_ONE = "a-y,z-a,b-x,b-y,b-z,6,7,8";

  @Test
  void itRemovesWhatIsNotKeptAndSaysSo() {
    Invocation run = Invocation.withInput(UTILITIES, "repair", "-", "--keep", ALL_BUT_ONE);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("removed edge '0' (a-x)", "minimal repair, 1 removed");
    assertThat(Invocation.withInput(run.out(), "solve", "-").out()).contains("-: yes", "edges 8");
    assertThat(Invocation.withInput(run.out(), "repair", "-").err())
        .contains("nothing was removed");
  }

  @Test
  void whatHasToStayMayBeANo() {
    Invocation run =
        Invocation.withInput(UTILITIES, "repair", "-", "--keep", ALL_BUT_ONE, "--keep", "x-a");

    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anUnknownNameIsAnError() {
    Invocation run = Invocation.withInput(UTILITIES, "repair", "-", "--keep", "a-b");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'a-b'");
  }

  @Test
  void itGivesUpConstraintsOnRequest() {
    Invocation run =
        Invocation.of(
            "repair", Invocation.example("not-clustered-planar.json"), "--remove", "constraints");

    assertThat(run.err()).contains("removed cluster").doesNotContain("edge");
    assertThat(Invocation.withInput(run.out(), "solve", "-").status()).isZero();
  }
}
