package io.syncplan.ops.internal;

import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pipe of the working instance, and the rules for which operations apply to it. */
final class LivePipe implements PipeView {
  enum State {
    /** Made or woken by the running operation; the scheduler has yet to be told. */
    NEW,
    AVAILABLE,
    /** No operation applies until one of the pipes that block it is gone. */
    PARKED,
    GONE
  }

  private final WorkingInstance instance;
  private final int id;
  private final int degree;
  private final int birth;
  private final PipeEnd u;
  private final PipeEnd v;

  State state = State.NEW;

  /** The parked pipes that wait for this one to go. */
  @Nullable List<LivePipe> blocked;

  LivePipe(WorkingInstance instance, int id, int u, int v) {
    this.instance = instance;
    this.id = id;
    degree = instance.graph.degree(u);
    birth = instance.stepCount();
    this.u = new PipeEnd(instance, this, u, true);
    this.v = new PipeEnd(instance, this, v, false);
  }

  boolean belongsTo(WorkingInstance owner) {
    return instance == owner;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public int age() {
    return instance.stepCount() - birth;
  }

  @Override
  public PipeEnd u() {
    return u;
  }

  @Override
  public PipeEnd v() {
    return v;
  }

  PipeEnd endAt(int vertex) {
    return vertex == u.vertex() ? u : v;
  }

  int otherEnd(int vertex) {
    return u.vertex() + v.vertex() - vertex;
  }

  @Override
  public boolean isAvailable() {
    return state == State.AVAILABLE;
  }

  @Override
  public boolean isReady() {
    return join() != null || u.knownOperation() != null || v.knownOperation() != null;
  }

  @Override
  public List<Operation> operations() {
    u.learn();
    v.learn();
    var operations = new ArrayList<Operation>(3);
    for (Operation operation : Arrays.asList(join(), u.knownOperation(), v.knownOperation())) {
      if (operation != null) {
        operations.add(operation);
      }
    }
    return operations;
  }

  @Override
  public Optional<Operation> preferredOperation() {
    Operation join = join();
    if (join != null) {
      return Optional.of(join);
    }
    if (!isReady()) {
      u.learn();
    }
    if (!isReady()) {
      v.learn();
    }
    Operation atU = u.knownOperation();
    Operation atV = v.knownOperation();
    if (atU == null || atV == null) {
      return Optional.ofNullable(atU == null ? atV : atU);
    }
    return Optional.of(u.workLeft() <= v.workLeft() ? atU : atV);
  }

  boolean admits(Operation operation) {
    return operation
        == switch (operation) {
          case ENCAPSULATE_AND_JOIN, JOIN_BLOCKS -> join();
          case PROPAGATE_FROM_U, SIMPLIFY_AT_U -> u.operation();
          case PROPAGATE_FROM_V, SIMPLIFY_AT_V -> v.operation();
        };
  }

  private @Nullable Operation join() {
    if (state == State.GONE || u.isCutVertex() != v.isCutVertex()) {
      return null;
    }
    if (u.isCutVertex()) {
      return Operation.ENCAPSULATE_AND_JOIN;
    }
    Components components = instance.components;
    return components != null && components.areApart(u.vertex(), v.vertex())
        ? Operation.JOIN_BLOCKS
        : null;
  }

  @Override
  public String toString() {
    return "pipe " + id + " of degree " + degree;
  }
}
