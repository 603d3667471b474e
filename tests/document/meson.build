foreach name : ['edits', 'jobs', 'undo']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, document_dep])
  test(name, program, suite: 'document', env: test_env + {'XDG_STATE_HOME': meson.current_build_dir()},
    depends: helpers, timeout: 300)
endforeach
