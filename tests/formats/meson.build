foreach name : ['dot-size', 'reins-format', 'target-list', 'text-formats']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'formats', env: test_env, depends: helpers, timeout: 300)
endforeach

print_jacobian = executable('print-jacobian', 'print-jacobian.c', dependencies: support_dep)

foreach name : [
  'arrays', 'code', 'convert', 'equations', 'graphs', 'locales', 'mat_files', 'mathematics', 'matrices', 'networks',
  'octave', 'outputs', 'programs', 'spreadsheets', 'state_costs', 'workbooks',
]
  test(name, python, args: files('test_' + name + '.py'),
    suite: 'formats', env: test_env, depends: [cli, helpers, catalogues, print_jacobian], timeout: 300)
endforeach

subdir('fuzz')
