id: io.github.reins.Reins
runtime: org.gnome.Platform
runtime-version: '50'
sdk: org.gnome.Sdk
command: reins

# A display and nothing else: files come through the portals.
finish-args:
  - --socket=wayland
  - --socket=fallback-x11
  - --share=ipc
  - --device=dri
  # Before this, XDG_STATE_HOME was not kept between runs, and the drafts are there.
  - --require-version=1.14.0

cleanup:
  - /include
  - /cmake
  - /lib/cmake
  - /lib/pkgconfig
  - /share/man
  - '*.a'
  - '*.la'

# The runtime has GMP, libarchive, libxml2, zlib, libltdl and the Liberation fonts.
modules:
  - name: yajl
    # Its own build files need policies that CMake 4 has dropped.
    buildsystem: meson
    sources:
      - type: archive
        url: https://github.com/lloyd/yajl/archive/refs/tags/2.1.0.tar.gz
        sha256: 3fb73364a5a30efe615046d07e6db9d09fd2b41c763c5f7d3bfb121cd5c5ac5a
      - type: file
        path: yajl.meson.build
        dest-filename: meson.build
      - type: shell
        commands:
          - cp -r src/api yajl
          # It skips the character after half a surrogate pair, and may abort (CVE-2017-16516).
          - sed -i 's/^ *unescaped = "?";/& end--;/' src/yajl_encode.c

  - name: glpk
    build-options:
      cflags: -std=gnu17
    # Without GMP, the exact simplex that checks each answer is much slower.
    config-opts: [--disable-static, --with-gmp]
    cleanup: [/bin]
    sources:
      - type: archive
        url: https://ftpmirror.gnu.org/glpk/glpk-5.0.tar.gz
        sha256: 4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15

  - name: mpfr
    config-opts: [--disable-static, --enable-thread-safe]
    cleanup: [/share]
    sources:
      - type: archive
        url: https://ftpmirror.gnu.org/mpfr/mpfr-4.2.1.tar.xz
        sha256: 277807353a6726978996945af13e52829e3abd7a9a5b7fb2793894e18f1fcbb2

  - name: gsl
    config-opts: [--disable-static]
    cleanup: [/bin, /share]
    sources:
      - type: archive
        url: https://ftpmirror.gnu.org/gsl/gsl-2.8.tar.gz
        sha256: 6a99eeed15632c6354895b1dd542ed5a855c0f15d9ad1326c6fe2b2c9e423190

  # Graphviz needs it to remove overlaps from large layouts.
  - name: gts
    build-options:
      cflags: -std=gnu89
    config-opts: [--disable-static]
    cleanup: [/bin, /share]
    sources:
      - type: archive
        url: https://downloads.sourceforge.net/project/gts/gts/0.7.6/gts-0.7.6.tar.gz
        sha256: 059c3e13e3e3b796d775ec9f96abdce8f2b3b5144df8514eda0cc12e13e8b81e
      - type: shell
        commands:
          # Its own copies are older than 64-bit ARM.
          - cp "$(automake --print-libdir)"/config.guess "$(automake --print-libdir)"/config.sub .

  # Only the parser and the layout engines are used.
  - name: graphviz
    build-options:
      cflags: -std=gnu17
    config-opts:
      - --with-gts
      - --disable-static
      - --disable-swig
      - --without-gdk
      - --without-gtk
      - --without-libgd
      - --without-pangocairo
      - --without-poppler
      - --without-qt
      - --without-rsvg
      - --without-webp
      - --without-x
    cleanup: [/bin, /share/doc, /share/graphviz]
    sources:
      - type: archive
        url: https://gitlab.com/api/v4/projects/4207231/packages/generic/graphviz-releases/12.2.1/graphviz-12.2.1.tar.gz
        sha256: 242bc18942eebda6db4039f108f387ec97856fc91ba47f21e89341c34b554df8

  # MAT-files of version 7.3 are HDF5 files.
  - name: hdf5
    buildsystem: cmake-ninja
    builddir: true
    config-opts:
      - -DCMAKE_BUILD_TYPE=Release
      - -DBUILD_STATIC_LIBS=OFF
      - -DBUILD_TESTING=OFF
      - -DHDF5_BUILD_EXAMPLES=OFF
      - -DHDF5_BUILD_HL_LIB=OFF
      - -DHDF5_BUILD_TOOLS=OFF
      - -DHDF5_ENABLE_SZIP_SUPPORT=OFF
      - -DHDF5_ENABLE_Z_LIB_SUPPORT=ON
    cleanup: [/bin]
    sources:
      - type: archive
        url: https://support.hdfgroup.org/releases/hdf5/v1_14/v1_14_6/downloads/hdf5-1.14.6.tar.gz
        sha256: e4defbac30f50d64e1556374aa49e574417c9e72c6b1de7a4ff88c4b1bea6e9b
        strip-components: 2

  - name: matio
    config-opts: [--disable-static, --enable-mat73=yes, --with-hdf5=/app]
    cleanup: [/bin]
    sources:
      - type: archive
        url: https://github.com/tbeu/matio/releases/download/v1.6.0/matio-1.6.0.tar.gz
        sha256: 1481dc74e01d249e90f064333f969369fe3dd11d6cc6963e8635c581aa5d7711

  - name: reins
    buildsystem: meson
    config-opts: [-Dtests=false]
    sources:
      - type: dir
        path: ..
        skip: [.git, build, build-install, build-sanitized]
