import unittest

from desktop import WindowTest


class Start(WindowTest):
    def test_example(self):
        self.start("--example").expect("4 links, cost 13")


if __name__ == "__main__":
    unittest.main()
