package org.sphalerite.generator.internal;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.generator.internal.content.ChainOrder;
import org.sphalerite.generator.internal.content.Content;
import org.sphalerite.generator.internal.content.ContentChooser;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.phasespace.DecayChain;
import org.sphalerite.generator.internal.phasespace.EnergyFactor;
import org.sphalerite.generator.internal.phasespace.Mambo;
import org.sphalerite.generator.internal.phasespace.Momenta;
import org.sphalerite.generator.internal.phasespace.ShapedPhaseSpace;
import org.sphalerite.generator.internal.rate.InitialState;
import org.sphalerite.generator.internal.rate.InitialStateSampler;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.generator.internal.record.RecordBuilder;
import org.sphalerite.support.text.Note;

/** Takes one collision through every stage: initial state, content, momenta and colour. */
final class Collider {
  /** α at the Z mass, from the Particle Data Group. */
  private static final double ALPHA_QED = 1 / 127.951;

  private final Rate rate;
  private final Pdf pdf;
  private final InitialStateSampler sampler;
  private final ContentChooser chooser;
  private final Model.PhaseSpace phaseSpace;
  private final boolean leadingOrder;
  private final double beamEnergy;
  private final List<Note> notes;

  /**
   * An event that lacks only its number and its weights.
   *
   * @param weight the phase-space weight, whose mean is 1
   */
  record Collision(Event.Builder event, InitialState state, double weight) {}

  Collider(Model model) {
    chooser = new ContentChooser(model);
    rate = Rate.of(model);
    notes = chooser.check(rate.energies());
    sampler = rate.sampler();
    pdf = model.partons().nominal();
    phaseSpace = model.phaseSpace();
    leadingOrder = model.weighting().leadingOrder();
    beamEnergy = model.energies().collider() / 2;
  }

  Rate rate() {
    return rate;
  }

  List<Note> notes() {
    return notes;
  }

  /** Draws a collision, and estimates how many particles its leading-order momenta would draw. */
  double expectedDraws(UniformRandomProvider random, Channel channel) {
    InitialState state = sampler.draw(random);
    Content content = content(random, channel, state);
    return content.masses().length * shaped(state, content).expectedTries();
  }

  Collision collide(
      UniformRandomProvider random, Channel channel, boolean weighted, RunCounters tally) {
    InitialState state = sampler.draw(random);
    PdfInfo partons = state.partons();
    Content content = content(random, channel, state);

    // A rejection draws only the momenta again: anything more would bias the energy and the
    // content.
    Momenta momenta;
    double weight = 1;
    if (phaseSpace == Model.PhaseSpace.BARYOGEN) {
      int[] order = ChainOrder.draw(random, content, partons.parton1(), partons.parton2());
      DecayChain chain = new DecayChain(random, state.energy(), content.masses(), order);
      momenta = chain.draw();
      tally.phaseSpaceTries.add(chain.tries());
    } else if (leadingOrder) {
      ShapedPhaseSpace shaped = shaped(state, content);
      momenta = shaped.draw(random);
      tally.phaseSpaceTries.add(shaped.tries());
    } else {
      Mambo mambo = new Mambo(random, state.energy(), content.masses());
      if (weighted) {
        weight = mambo.drawWeighted();
      } else {
        mambo.drawFlat();
      }
      momenta = mambo.momenta();
      tally.phaseSpaceTries.add(mambo.tries());
    }

    tally.collisions.increment();
    tally.initialStateTries.add(state.tries());
    Event.Builder event =
        RecordBuilder.build(channel, partons, beamEnergy, content, momenta)
            .scale(rate.luminosity().scale(state.energy()))
            .alphaQed(ALPHA_QED)
            .alphaQcd(pdf.alphaS(StrictMath.log(partons.scale())));
    return new Collision(event, state, weight);
  }

  private Content content(UniformRandomProvider random, Channel channel, InitialState state) {
    PdfInfo partons = state.partons();
    return chooser.draw(random, channel, partons.parton1(), partons.parton2(), state.energy());
  }

  private static ShapedPhaseSpace shaped(InitialState state, Content content) {
    return new ShapedPhaseSpace(state.energy(), content.masses(), EnergyFactor.of(content));
  }
}
