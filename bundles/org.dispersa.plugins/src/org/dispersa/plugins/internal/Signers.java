package org.dispersa.plugins.internal;

import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.dispersa.plugins.Signature;

/** Judges a jar's signers against Java's trust store, offline and as of today. */
final class Signers {
  private static final String CODE_SIGNING = "1.3.6.1.5.5.7.3.3";

  private Signers() {}

  static Signature judge(List<CodeSigner> signers) {
    Signature best = Signature.NONE;
    for (CodeSigner signer : signers) {
      List<X509Certificate> chain =
          signer.getSignerCertPath().getCertificates().stream()
              .map(X509Certificate.class::cast)
              .toList();
      String subject = BundleJar.oneLine(chain.getFirst().getSubjectX500Principal().toString());
      if (isTrusted(chain)) {
        return new Signature(Signature.Trust.TRUSTED, subject);
      }
      best = new Signature(Signature.Trust.UNVERIFIED, subject);
    }
    return best;
  }

  private static boolean isTrusted(List<X509Certificate> chain) {
    try {
      X509Certificate own = chain.getFirst();
      own.checkValidity();
      List<String> uses = own.getExtendedKeyUsage();
      if (uses != null && !uses.contains(CODE_SIGNING)) {
        return false;
      }
      Set<X509Certificate> authorities = authorities();
      List<X509Certificate> path =
          chain.stream().takeWhile(certificate -> !authorities.contains(certificate)).toList();
      PKIXParameters parameters =
          new PKIXParameters(
              authorities.stream()
                  .map(authority -> new TrustAnchor(authority, null))
                  .collect(Collectors.toSet()));
      parameters.setRevocationEnabled(false);
      CertPathValidator.getInstance("PKIX")
          .validate(CertificateFactory.getInstance("X.509").generateCertPath(path), parameters);
      return true;
    } catch (GeneralSecurityException e) {
      return false;
    }
  }

  private static Set<X509Certificate> authorities() throws GeneralSecurityException {
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init((KeyStore) null);
    Set<X509Certificate> authorities = new HashSet<>();
    for (TrustManager manager : factory.getTrustManagers()) {
      if (manager instanceof X509TrustManager x509) {
        authorities.addAll(List.of(x509.getAcceptedIssuers()));
      }
    }
    return authorities;
  }
}
