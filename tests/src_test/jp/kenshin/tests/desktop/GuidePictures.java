package jp.kenshin.tests.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.tests.documents.Bank;

/** Works through a month in one language, and saves the pictures of the clerk's guide. */
public final class GuidePictures {
  private static final String PREVIEW = "確認へ|Preview";
  private static final String CLOSE = "閉じる|Close";
  private static final String FILES = "ファイル|Files";
  private static final String MONTHLY_RUN = "月次処理|Monthly run";

  private final Clerk clerk;
  private final GuideMonth month;
  private final Path out;

  private GuidePictures(Clerk clerk, GuideMonth month, Path out) {
    this.clerk = clerk;
    this.month = month;
    this.out = out;
  }

  /** Takes the launcher, the language, an empty folder to work in, and one for the pictures. */
  public static void main(String[] words) throws IOException, InterruptedException {
    GuideMonth month = new GuideMonth(Path.of(words[0]), Path.of(words[2]));
    month.prepare();
    try (Clerk clerk =
        new Clerk(
            month.launcher(),
            month.folder(),
            "--data",
            month.data().toString(),
            "--today",
            GuideMonth.TODAY,
            "--lang",
            words[1])) {
      GuidePictures tour = new GuidePictures(clerk, month, Path.of(words[3]));
      tour.bill();
      tour.collect();
      tour.answerTheTelephone();
      clerk.quit();
    }
  }

  private void bill() {
    clerk
        .click(MONTHLY_RUN, "1 取込|1 Import")
        .type(FILES, month.readings())
        .click("内容を確かめる|Preview");
    picture("import");
    clerk.click("取り込む|Import now", "2 試算・発行|2 Dry run, issue").see("2025年8月|August 2025");
    clerk.click("試算して発行…|Dry run and issue…", PREVIEW);
    picture("dry-run");
    clerk.click("請求書を発行する|Issue the invoices", CLOSE, "3 保留・要確認|3 Review");
    picture("review");
  }

  private void collect() throws IOException {
    Path bank = month.folder().resolve("bank");
    clerk
        .click("5 口座振替|5 Debit file", "依頼ファイルを作る…|Write the debit file…")
        .type("保存先|Folder", bank)
        .click(PREVIEW);
    picture("debit");
    clerk.click("ファイルを作る|Write the files", CLOSE);
    byte[] doubtful =
        Bank.transfersTo("1000003", "\r\n", Bank.transfer("000001", 20_000, 0, "ｶﾘﾔ ﾀﾞｲｽｹ"));
    Path transfers = Files.write(month.folder().resolve("transfers.txt"), doubtful);
    clerk
        .click("6 入金消込|6 Bank results", "銀行のファイルを取り込む…|Import a bank file…")
        .type(FILES, transfers);
    clerk.click("内容を確かめる|Preview", "取り込む|Import now", MONTHLY_RUN).open("20,000");
    picture("matching");
    clerk.click(CLOSE, "ホーム|Home");
    picture("home");
  }

  private void answerTheTelephone() {
    clerk.search("DEMO-haluene-03").see("月々の請求|Monthly bills");
    picture("contract");
    clerk.click("供給停止…|Suspension…");
    picture("steps");
    clerk
        .click("供給停止を予告する|Give notice of a suspension")
        .choose("停止事由|Ground", "料金の未払い|Non-payment")
        .click(PREVIEW);
    picture("preview");
    clerk
        .click("キャンセル|Cancel")
        .search("DEMO-haluene-01")
        .click("30分値|Half-hours", "‹")
        .see("欠測なし|no gaps");
    picture("usage");
    clerk
        .search("DEMO-smilepower-06")
        .click("検針値・事象|Readings, events")
        .open("2025-08")
        .type("使用電力量|kWh", 410);
    clerk.click(
        PREVIEW,
        "保存する|Save",
        CLOSE,
        MONTHLY_RUN,
        "7 訂正|7 Rebill",
        "差額を調べる…|Find the differences…",
        PREVIEW);
    clerk
        .click("訂正する|Correct the invoices", CLOSE, "2 試算・発行|2 Dry run, issue")
        .open("DEMO-smilepower-06");
    clerk.see("前の版との差|Difference from");
    picture("invoice");
  }

  private void picture(String name) {
    clerk.picture(out.resolve(name + ".png"));
  }
}
