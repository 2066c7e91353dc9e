package io.syncplan.reductions;

/**
 * Why an instance is a no.
 *
 * @param <P> the type of the instance
 * @param core a part of the instance, with the same ids, that is a no by itself
 * @param minimal whether taking away any one constraint or edge makes the core a yes; false if the
 *     search was cancelled first
 * @param summary a sentence or two that say what conflicts
 */
public record Explanation<P>(P core, boolean minimal, String summary) {}
