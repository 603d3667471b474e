"""NumPy's .npy and .npz files, as NumPy and SciPy write them."""
import io
import struct
import unittest
import zipfile

import numpy as np
import scipy.sparse
from reading import ReadingTest, arcs_of, arcs_of_matrices, names_of, random_pattern

A = random_pattern(1, 6, 6)
B = random_pattern(2, 6, 3)
W = B * 0.25


class Arrays(ReadingTest):
    def test_every_type_in_both_orders(self):
        kinds = "? i1 u1 <i2 >i4 u8 i8 f2 >f2 f4 >f8 g c8 >c16".split()
        for number, kind in enumerate(kinds):
            with self.subTest(kind):
                np.save(self.folder / "a.npy", np.array(A, kind, order="CF"[number % 2]))
                np.save(self.folder / "w.npy", np.array(B, kind, order="FC"[number % 2]))
                document = self.read("a.npy", "--b", "w.npy", "--costs-from-b")
                self.assertEqual(arcs_of(document), arcs_of_matrices(A, B, B.astype(kind).real))

    def test_signs_and_imaginary_parts(self):
        for kind in ("i1", ">i8", "f2"):
            np.savez(self.folder / "s.npz", A=A * 1j, B=B, W=-np.full(B.shape, 3, kind))
            self.assertIn("is negative", self.refusal("s.npz"))
        self.assertEqual(arcs_of(self.read("s.npz", "--costs-var", "")), arcs_of_matrices(A, B))

    def test_later_versions_of_the_header(self):
        for version in ((2, 0), (3, 0)):
            with open(self.folder / "a.npy", "wb") as file:
                np.lib.format.write_array(file, A, version)
            self.assertEqual(arcs_of(self.read("a.npy")), arcs_of_matrices(A))

    def test_an_archive_with_names_and_other_variables(self):
        names = ["Höhe", "水位", "c", "d", "e", "f"]
        for save in (np.savez, np.savez_compressed):
            save(self.folder / "s.npz", A=A, B=B, W=W, state_names=names, dt=0.1, Größe=[1, 2],
                 input_names=np.array([b"p", b"q", b"r"]), notes={"a": 1}, cube=np.ones((2, 2, 2)),
                 record=np.zeros(2, [("x", "f8")]))
            document = self.read("s.npz")
            self.assertEqual(names_of(document), names)
            self.assertEqual(names_of(document, "inputs"), ["p", "q", "r"])
            self.assertEqual(sorted(link["cost"] for link in document["links"]), sorted(W[B != 0]))
            self.assertIn("5 variables were left out: Größe, cube, dt, notes, record.", self.said)

    def test_a_vector_serves_as_b(self):
        np.savez(self.folder / "s.npz", A=A, b=B[:, 0])
        self.assertEqual(arcs_of(self.read("s.npz")), arcs_of_matrices(A, B[:, :1]))

    def test_every_sparse_format(self):
        scipy.sparse.save_npz(self.folder / "b.npz", scipy.sparse.csr_matrix(B))
        matrices = [scipy.sparse.coo_matrix(A).asformat(kind) for kind in "csr csc coo dia".split()]
        for matrix in [*matrices, scipy.sparse.bsr_matrix(A, blocksize=(2, 3))]:
            with self.subTest(matrix.format):
                scipy.sparse.save_npz(self.folder / "a.npz", matrix)
                document = self.read("a.npz", "--b", "b.npz")
                self.assertEqual(arcs_of(document), arcs_of_matrices(A, B))

    def test_a_pickle_is_not_opened(self):
        np.savez(self.folder / "s.npz", A=A, B=scipy.sparse.csr_matrix(B))
        self.assertIn("“B” holds Python objects", self.refusal("s.npz"))

    def test_damage(self):
        np.save(self.folder / "a.npy", A)
        np.savez(self.folder / "a.npz", A=A, B=B)
        array, archive = ((self.folder / name).read_bytes() for name in ("a.npy", "a.npz"))
        changed = archive[:300] + bytes([archive[300] ^ 1]) + archive[301:]
        for name, damaged in (("a.npy", array[:-1]), ("a.npy", array[:40]),
                              ("a.npz", archive[:len(archive) // 2]), ("a.npz", changed)):
            (self.folder / name).write_bytes(damaged)
            self.assertIn("damaged", self.refusal(name))

    def test_the_limit_holds_for_what_an_archive_unpacks_to(self):
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
            for name in ("A.npy", "B.npy"):
                file.writestr(name, bytes(123_456))
        for size, message in ((300_000_000, "past the limit of 512 MB"), (1000, "damaged")):
            claim = archive.getvalue().replace(struct.pack("<I", 123_456), struct.pack("<I", size))
            (self.folder / "a.npz").write_bytes(claim)
            self.assertIn(message, self.refusal("a.npz"))


if __name__ == "__main__":
    unittest.main()
