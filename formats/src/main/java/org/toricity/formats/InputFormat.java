package org.toricity.formats;

/**
 * The text formats that can be named where the content leaves doubt. Releases may add constants.
 */
public enum InputFormat {
  /** Antimony, in which a formula after a reaction is its whole rate. */
  ANTIMONY,
  /** A block {@code @reaction_network} of Catalyst. */
  CATALYST,
  /** COPASI's reactions, with {@code =} for a reversible one and modifiers after {@code ;}. */
  COPASI,
  /** The input of msolve: the variables, the characteristic, and polynomials. */
  MSOLVE,
  /** A reaction list, in which a formula after a reaction is its mass action constant. */
  REACTIONS,
  /** Polynomial text or differential equations. */
  EQUATIONS
}
