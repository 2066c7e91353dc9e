package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.exhibit.Exhibit;
import java.util.List;

/** A part of a report, with a few words on how to read it. */
record Section(String title, String explanation, List<Exhibit> exhibits) {}
