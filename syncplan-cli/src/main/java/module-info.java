/** The command line, file formats, drawings and experiments. */
@SuppressWarnings("requires-automatic") // PDFBox has a module name, but no descriptor.
module io.syncplan.cli {
  requires transitive io.syncplan.reductions;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires info.picocli;
  requires java.desktop;
  requires java.management;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.text;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.eclipse.collections.impl;

  exports io.syncplan.cli;
  exports io.syncplan.drawing;
  exports io.syncplan.formats;
  exports io.syncplan.plugins;
  exports io.syncplan.studies;

  // picocli sets the fields of commands and options.
  opens io.syncplan.cli.internal to
      info.picocli;
  opens io.syncplan.cli.internal.io to
      info.picocli;

  uses com.google.inject.Module;
  uses io.syncplan.ops.Listener;
  uses io.syncplan.ops.Rule;
  uses io.syncplan.ops.SchedulerFactory;
  uses io.syncplan.reductions.ProblemKind;
}
