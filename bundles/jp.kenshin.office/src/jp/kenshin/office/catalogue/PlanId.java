package jp.kenshin.office.catalogue;

import jp.kenshin.kernel.text.Refusal;

/** A plan's full name, {@code SET/PLAN}. */
public record PlanId(String set, String plan) {
  public static PlanId parse(String text) {
    int slash = text.indexOf('/');
    if (slash <= 0 || slash == text.length() - 1) {
      throw Refusal.of(
          "プラン「{0}」は「料金セット/プラン」の形で指定してください（一覧は plans）",
          "Write the plan \"{0}\" as SET/PLAN; the command plans lists them", text);
    }
    return new PlanId(text.substring(0, slash), text.substring(slash + 1));
  }

  @Override
  public String toString() {
    return set + "/" + plan;
  }
}
