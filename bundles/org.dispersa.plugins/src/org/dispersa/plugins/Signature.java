package org.dispersa.plugins;

/**
 * Who has signed a bundle's jar.
 *
 * @param signer the subject of the signer's certificate; empty if there is none
 */
public record Signature(Trust trust, String signer) {
  /** That of a jar that nobody has signed. */
  public static final Signature NONE = new Signature(Trust.UNSIGNED, "");

  /** How far a signature can be believed. */
  public enum Trust {
    /** There is no jar signature. */
    UNSIGNED,
    /** The content matches the signature, but anybody could have made the certificate. */
    UNVERIFIED,
    /** An authority in Java's trust store vouches for the signer. */
    TRUSTED
  }

  /** A phrase for people, such as "not signed". */
  public String describe() {
    return switch (trust) {
      case UNSIGNED -> "not signed";
      case UNVERIFIED -> "signed as " + signer + ", for whom no trusted authority vouches";
      case TRUSTED -> "signed by " + signer;
    };
  }
}
