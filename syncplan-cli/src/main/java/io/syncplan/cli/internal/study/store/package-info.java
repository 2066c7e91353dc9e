/** A study's folder: the manifest, the journals and the table of results. Not API. */
@NullMarked
package io.syncplan.cli.internal.study.store;

import org.jspecify.annotations.NullMarked;
