/** Figures and tables, and their forms as SVG, HTML, CSV and LaTeX. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.exhibit;

import org.jspecify.annotations.NullMarked;
