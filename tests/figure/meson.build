test('geometry', executable('test-geometry', 'test-geometry.c', dependencies: support_dep),
  suite: 'figure', env: test_env, depends: helpers, timeout: 900)
test('formulas', executable('test-formulas', 'test-formulas.c', dependencies: support_dep),
  suite: 'figure', env: test_env, timeout: 300)

test('marks', executable('test-marks', 'test-marks.c', dependencies: support_dep),
  suite: 'figure', env: test_env)

benchmark('redraw', executable('benchmark-redraw', 'benchmark-redraw.c', dependencies: support_dep),
  suite: 'figure', env: test_env, depends: helpers, timeout: 300)
