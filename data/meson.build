datadir = get_option('datadir')

# A session searches only the system's prefixes for certain. From any other, the launcher names the
# program in full, quoted as desktop files ask, and does not rely on the bus to start it.
program = get_option('prefix') / get_option('bindir') / 'reins'
is_searched = get_option('prefix') in ['/usr', '/app']
quoted = program.replace('\\', '\\\\\\\\').replace('%', '%%')
foreach special : ['"', '`', '$']
  quoted = quoted.replace(special, '\\\\' + special)
endforeach

desktop_template = configure_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop.in',
  configuration: {
    'EDITOR': is_searched ? 'reins' : '"' + quoted + '"',
    'ACTIVATABLE': is_searched.to_string(),
  },
)
if is_searched
  configure_file(
    input: app_id + '.service.in',
    output: app_id + '.service',
    configuration: {'PROGRAM': program},
    install_dir: datadir / 'dbus-1/services',
  )
endif

# i18n.merge_file() would not run again when a translation changes.
po_dir = meson.project_source_root() / 'po'
po_files = [po_dir / 'LINGUAS']
foreach language : import('fs').read('../po/LINGUAS').split()
  po_files += po_dir / language + '.po'
endforeach
translated_data = []
foreach folder, file : {
  'applications': ['--desktop', desktop_template, '.desktop'],
  'metainfo': ['--xml', app_id + '.metainfo.xml.in', '.metainfo.xml'],
  'mime/packages': ['--xml', app_id + '.mime.xml.in', '.xml'],
}
  translated_data += custom_target(
    input: file[1],
    output: app_id + file[2],
    command: [find_program('msgfmt'), file[0], '--template=@INPUT@', '-d', po_dir, '-o', '@OUTPUT@'],
    depend_files: po_files,
    install: true,
    install_dir: datadir / folder,
  )
endforeach

foreach suffix, folder : {'': 'scalable/apps', '-symbolic': 'symbolic/apps', '-document': 'scalable/mimetypes'}
  install_data('icons' / app_id + suffix + '.svg', install_dir: datadir / 'icons/hicolor' / folder)
endforeach

# The editor has a compiled copy of its own, because nothing compiles the shared folder of an
# installation that was staged with DESTDIR.
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
schemas = custom_target('schemas',
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@', data_dir],
  depend_files: app_id + '.gschema.xml',
  install: true,
  install_dir: schema_dir,
)

install_subdir('examples', install_dir: datadir / 'reins')
install_man('man/reins.1', 'man/reins-cli.1')
install_data('completion/reins', 'completion/reins-cli',
  install_dir: datadir / 'bash-completion/completions',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
