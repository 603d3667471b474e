"""build-aux/check-reports fails on what a sanitizer finds, and not on a helper that was killed."""
import subprocess
import unittest

from harness import SOURCE, ScratchTest

LOST = "==4711==Unable to get registers from thread 4710.\n"
QUARKS = """
=================================================================
==4710==ERROR: LeakSanitizer: detected memory leaks

Direct leak of 16384 byte(s) in 1 object(s) allocated from:
    #0 0x7f2e46eb89cf in __interceptor_malloc asan_malloc_linux.cpp:69
    #1 0x7f2e47587658 in g_malloc (libglib-2.0.so.0+0x5a658)

SUMMARY: AddressSanitizer: 16384 byte(s) leaked in 1 allocation(s).
"""
FINDINGS = {
    "another-size": QUARKS.replace("16384", "16380"),
    "two-blocks": QUARKS.replace("in 1 ", "in 2 "),
    "another-caller": QUARKS.replace("g_malloc", "reins_load"),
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

    def test_glibs_old_table_of_quarks_passes(self):
        self.assertEqual(self.check({"quarks": QUARKS}).returncode, 0)

    def test_each_finding_fails_and_is_shown_under_its_name(self):
        result = self.check({"empty": "", **FINDINGS})
        self.assertEqual(result.returncode, 1)
        for name, text in FINDINGS.items():
            self.assertIn(f"{self.folder / name}\n{text}", result.stdout)
        self.assertIn(f"Sanitizer reports: {len(FINDINGS)}\n", result.stdout)


if __name__ == "__main__":
    unittest.main()
