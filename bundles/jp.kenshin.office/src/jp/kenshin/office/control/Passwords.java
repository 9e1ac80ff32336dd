package jp.kenshin.office.control;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Digests;

/** Salted, slow hashes of people's passwords, and quick ones of scripts' random tokens. */
final class Passwords {
  private static final int SHORTEST = 10;
  private static final int ITERATIONS = 600_000;
  private static final String TOKEN_PREFIX = "kenshin_";

  private Passwords() {}

  static String hash(String password) {
    if (password.strip().codePoints().count() < SHORTEST) {
      throw Refusal.of(
          "パスワードは {0} 文字以上にしてください", "A password needs at least {0} characters", SHORTEST);
    }
    return hash(password, ITERATIONS, random(16));
  }

  static boolean matches(String password, String hash) {
    String[] parts = hash.split(":");
    return parts.length == 4 && same(hash, hash(password, Integer.parseInt(parts[1]), parts[2]));
  }

  /** Takes as long as a real check, so that the time tells nobody which names exist. */
  static void pretendToCheck(String password) {
    hash(password, ITERATIONS, "nobody");
  }

  static String newToken() {
    return TOKEN_PREFIX + random(32);
  }

  static String hashToken(String token) {
    return Digests.of(token);
  }

  static boolean matchesToken(String token, String hash) {
    return same(hash, hashToken(token));
  }

  private static String hash(String password, int iterations, String salt) {
    // An input method may have typed the same letters at full width.
    char[] letters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
    try {
      byte[] key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
              .generateSecret(
                  new PBEKeySpec(letters, salt.getBytes(StandardCharsets.UTF_8), iterations, 256))
              .getEncoded();
      return "pbkdf2-sha256:" + iterations + ":" + salt + ":" + HexFormat.of().formatHex(key);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has PBKDF2", e);
    }
  }

  private static String random(int length) {
    byte[] bytes = new byte[length];
    new SecureRandom().nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static boolean same(String one, String other) {
    return MessageDigest.isEqual(
        one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
  }
}
