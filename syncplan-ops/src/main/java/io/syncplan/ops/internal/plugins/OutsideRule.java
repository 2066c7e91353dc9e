package io.syncplan.ops.internal.plugins;

import io.syncplan.ops.Operation;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Rule;
import io.syncplan.ops.RuleException;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.state.Cancelled;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Undo;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.ops.internal.view.LivePipeView;
import io.syncplan.ops.internal.view.Views;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a plug-in's rule to the engine. Whatever goes wrong in it becomes an exception that names
 * the rule.
 */
public final class OutsideRule implements Rewrite {
  private final Rule rule;
  private final String name;
  private final WorkingInstance instance;
  private final Views views;

  public OutsideRule(Rule rule, WorkingInstance instance, Views views) {
    this.rule = rule;
    this.instance = instance;
    this.views = views;
    name = String.valueOf(rule.name());
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new RuleException(name, "needs a name of lower-case letters, digits and hyphens", null);
    }
    if (views.named(name) != null) {
      throw new RuleException(name, "has the name of another rule", null);
    }
  }

  @Override
  public @Nullable Operation operation() {
    return null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean appliesTo(LivePipe pipe) {
    return ask(() -> rule.appliesTo(views.of(pipe)));
  }

  @Override
  public long cost(LivePipe pipe) {
    return ask(() -> rule.cost(views.of(pipe)));
  }

  @Override
  public @Nullable OperationCase apply(LivePipe pipe) {
    LivePipeView view = views.of(pipe);
    var moves = new RuleMoves(instance, views, view, undoing -> undoOf(view, undoing));
    Runnable move =
        ask(
            () -> {
              rule.apply(view, moves);
              return moves.chosen();
            });
    views.rethrow();
    move.run();
    return null;
  }

  private Undo undoOf(LivePipeView pipe, Consumer<Rule.Orders> undoing) {
    return rotations -> {
      var orders = new RuleOrders(views, pipe, rotations);
      boolean satisfied =
          ask(
              () -> {
                undoing.accept(orders);
                return orders.satisfyThePipe();
              });
      if (!satisfied) {
        throw new RuleException(name, "has an undoing that leaves its pipe violated", null);
      }
    };
  }

  private <T> T ask(Supplier<T> question) {
    views.spend(1);
    try {
      return question.get();
    } catch (Cancelled notTheRules) {
      throw notTheRules;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      views.rethrow();
      throw new RuleException(name, "threw " + thrown, thrown);
    }
  }
}
