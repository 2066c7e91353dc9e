package io.syncplan.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.studies.internal.run.Plan;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadyStudiesTest {
  private static Plan plan(String file) throws IOException {
    Study study = new Study().read(Path.of("../studies", file));
    return study.plan(study.plugins(), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedulers", "variants", "grid"})
  void theQuickSizeIsASmallerStudyOfTheSame(String name) throws IOException {
    Plan quick = plan("quick/" + name + ".json");
    Plan full = plan("full/" + name + ".json");

    assertThat(quick.runCount()).isLessThan(full.runCount());
    assertThat(full.schedulers()).containsAll(quick.schedulers());
    assertThat(full.variants()).isEqualTo(quick.variants());
  }
}
