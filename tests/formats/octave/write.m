% Wrote the files beside it, with Octave 7.3 and its control package: octave-cli write.m
pkg load control
save_header_format_string("# Created by Octave 7.3.0");

% Each holds the same pattern, or the one that its name gives.
dense = [0 1.5 0; 0 0 -2; 3 0 4];
as_single = single(dense);
as_int8 = int8(dense);
as_bool = dense ~= 0;
as_complex = dense * 1i;
as_sparse = sparse(dense);
as_sparse_bool = sparse(as_bool);
as_sparse_complex = sparse(as_complex);
global as_global
as_global = dense;
diagonal = diag([1 0 2]);
diagonal_complex = diag([1i 0 2]);
permutation = eye(3)([2 3 1], :);
scalar = 5;
missing = [0 NA; 1 0];
cube = ones(2, 2, 2);
save kinds.txt

clear -all
save_header_format_string("# Created by Octave 7.3.0");
A = [0 1.5 0; 0 0 -2; 3 0 4];
B = [0 1; 0 0; 2 0];
W = [0 2.5; 0 0; 7 0];
E = eye(3);
state_names = {"Höhe", "Druck", "水位"};
input_names = ["pump "; "valve"];
note = "two lines\n# name: B\n# type: scalar\n1";
options.solver.tolerance = 1e-6;
runs(2).seed = 1;
mixed = {1, "a", {A}};
times = 0:0.5:2;
save -v7 workspace-v7.mat
B_of_old = @(x) W * x;
save workspace.mat

plant = ss(A, B, [1 0 0], 0, "stname", {"p", "q", "r"});
save model.mat plant
save -v7 model-v7.mat plant
descriptor = dss(A, B, [1 0 0], 0, [1 1 0; 0 1 0; 0 0 1]);
save descriptor.mat descriptor
file = fopen("display.txt", "w");
fputs(file, evalc("plant"));
fclose(file);
