package io.syncplan.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ReadyStudiesTest {
  @TempDir Path out;

  private Study study(String... arguments) throws IOException {
    return CommandLine.populateCommand(new StudyOptions(), arguments).study(out, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedulers", "variants", "grid"})
  void theQuickSizeIsASmallerStudyOfTheSame(String name) throws IOException {
    Study quick = study("--study=../studies/quick/" + name + ".json");
    Study full = study("--study=../studies/full/" + name + ".json");

    assertThat(quick.runCount()).isLessThan(full.runCount());
    assertThat(full.schedulers()).containsAll(quick.schedulers());
    assertThat(full.variants()).isEqualTo(quick.variants());
  }

  @Test
  void aCountCanGrowWithTheInstance() {
    SyncPlan library = SyncPlan.create();
    var specimen = new Specimen("synchronized:pipes=0.05n:vertices=200", "");

    assertThat(((SyncPlanInstance) specimen.load(library, null).problem()).pipes()).hasSize(10);
  }
}
