package org.sphalerite.validation.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;

/** The checks that need one event and no other, so that any thread can run them. */
final class EventCheck {
  private final ParticleGraph graph;
  private final StructureCheck structure;
  private final KinematicsCheck kinematics;
  private final ChargeCheck charges;
  private final ColourCheck colour;
  private final JunctionCheck junctions;

  private EventCheck(RunInfo run, ParticleGraph graph, double tolerance, Findings findings) {
    this.graph = graph;
    structure = new StructureCheck(graph, findings);
    kinematics = new KinematicsCheck(run, graph, tolerance, findings);
    charges = new ChargeCheck(graph, !run.cards().isEmpty(), findings);
    colour = new ColourCheck(graph, findings);
    junctions = new JunctionCheck(findings);
  }

  static void check(RunInfo run, ParticleGraph graph, double tolerance, Findings findings) {
    HeaderCheck.check(run, graph.event(), findings);
    EventCheck checks = new EventCheck(run, graph, tolerance, findings);
    checks.kinematics.checkMassShells();
    boolean sound = checks.structure.checkParticles();
    if (graph.isLesHouches()) {
      sound &= IncomingCheck.check(run.beams(), graph, sound, findings);
    }
    if (sound && checks.structure.checkLinks()) {
      checks.checkConservation();
    }
  }

  private void checkConservation() {
    HardProcess hard = graph.isLesHouches() ? null : HardProcess.of(graph);
    int marked =
        hard != null && graph.status(hard.incoming().at(0)) == Status.HARD_INCOMING
            ? hard.incoming().at(0)
            : -1;
    boolean pruned = structure.isPruned();
    List<Node> nodes = new ArrayList<>();
    for (Node node : graph.nodes()) {
      if (!pruned
          && !node.incoming().isEmpty()
          && (node.incoming().at(0) == marked || isPhysical(node))) {
        nodes.add(node);
        checkBalance(node);
      }
    }
    // Showers change tags in place when they reconnect colours, so old lines need not close.
    boolean followsLines = !graph.isShowered() && !pruned && !structure.hasLoop();
    boolean tagged = ColourCheck.hasTags(graph);
    boolean wholeColour = colour.checkTags(tagged) && followsLines && colour.checkLines(nodes);
    if (graph.isLesHouches()) {
      kinematics.checkTransverseSum();
      if (nodes.size() > 1 && charges.skippedAVertex()) {
        charges.checkCharge(new Node(graph.initialState(), graph.finalState()));
      }
      if (!tagged) {
        junctions.checkPartons(graph, null, nodes);
      }
    } else if (graph.isShowered() || pruned) {
      checkWhole(hard);
    } else if (wholeColour) {
      junctions.checkPartons(graph, hard, nodes);
    }
  }

  private void checkWhole(@Nullable HardProcess hard) {
    Ints sources = graph.initialState();
    boolean fromBeams = false;
    for (int i = 0; i < sources.size(); i++) {
      // A source with a mother stands for a beam that leaves no remnant.
      fromBeams |=
          graph.status(sources.at(i)) == Status.BEAM || !graph.mothers(sources.at(i)).isEmpty();
    }
    if (fromBeams) {
      checkBalance(new Node(sources, graph.finalState()));
      if (hard != null) {
        junctions.checkShower(graph, hard);
      }
    }
  }

  private void checkBalance(Node node) {
    kinematics.checkMomentum(node);
    charges.checkCharge(node);
    charges.checkBMinusL(node);
  }

  /**
   * Tells whether a vertex must conserve all that nature does. A beam's vertex need not if it lists
   * no remnant. A shower's steps need not, as it takes recoil from elsewhere; its decays must.
   */
  private boolean isPhysical(Node node) {
    int first = node.incoming().at(0);
    if (graph.isShowered()) {
      return node.incoming().size() == 1
          && graph.status(first) == Status.DECAYED
          && graph.table().isHadron(graph.code(first));
    }
    return !graph.dropsRemnant(node);
  }
}
