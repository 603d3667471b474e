"""build-aux/check-reports fails on what a sanitizer finds, and not on a helper that was killed."""
import subprocess
import unittest

from harness import SOURCE, ScratchTest

LOST = "==4711==Unable to get registers from thread 4710.\n"
FINDINGS = {
    "leak": "==4710==ERROR: LeakSanitizer: detected memory leaks\n",
    "overflow": "a.c:3:5: runtime error: signed integer overflow\n",
    "cut-short": "=" * 65,
    "after-a-loss": LOST + "==4710==LeakSanitizer has encountered a fatal error.\n",
}


class Reports(ScratchTest):
    def check(self, reports):
        for name, text in reports.items():
            (self.folder / name).write_text(text)
        return subprocess.run(
            [SOURCE / "build-aux/check-reports", self.folder], capture_output=True, text=True
        )

    def test_no_report_passes(self):
        self.assertEqual(self.check({}).returncode, 0)

    def test_what_a_killed_helper_leaves_passes(self):
        self.assertEqual(self.check({"empty": "", "lost": LOST * 2}).returncode, 0)

    def test_each_finding_fails_and_is_shown_under_its_name(self):
        result = self.check({"empty": "", **FINDINGS})
        self.assertEqual(result.returncode, 1)
        for name, text in FINDINGS.items():
            self.assertIn(f"{self.folder / name}\n{text}", result.stdout)
        self.assertIn(f"Sanitizer reports: {len(FINDINGS)}\n", result.stdout)


if __name__ == "__main__":
    unittest.main()
