enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

set(drawing ${PROJECT_SOURCE_DIR}/resources/icons/glassplan.svg)
set(icon ${CMAKE_CURRENT_BINARY_DIR}/glassplan.ico)
foreach(size 16 20 24 32 40 48 64 256)
    list(APPEND rasterise COMMAND ${RSVG_CONVERT} -w ${size} -h ${size} -o ${size}.png ${drawing})
    list(APPEND pictures ${size}.png)
endforeach()
# Windows expects the largest picture as PNG and the others as bitmaps.
list(TRANSFORM pictures PREPEND --raw= AT -1)
add_custom_command(OUTPUT ${icon} ${rasterise} COMMAND ${ICOTOOL} --create -o ${icon} ${pictures} DEPENDS ${drawing})

# Gives a program its icon, version information and manifest.
function(glassplan_windows_resources program description)
    set(manifest ${CMAKE_CURRENT_BINARY_DIR}/${program}.manifest)
    set(script ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
    configure_file(program.manifest.in ${manifest} @ONLY)
    configure_file(program.rc.in ${script} @ONLY)
    set_source_files_properties(${script} PROPERTIES OBJECT_DEPENDS "${icon};${manifest}")
    # A target of its own, because windres understands few of the programs' compiler options.
    add_library(${program}_resources OBJECT ${script})
    set_target_properties(${program}_resources PROPERTIES COMPILE_OPTIONS "" COMPILE_DEFINITIONS "")
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:${program}_resources>)
endfunction()

glassplan_windows_resources(glassplan "Glassplan")
glassplan_windows_resources(glassplan-cli "Glassplan engine")

install(TARGETS glassplan glassplan-cli DESTINATION .)
install(FILES qt.conf DESTINATION .)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples ${PROJECT_SOURCE_DIR}/docs DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION .)

set(plugins ${GLASSPLAN_WINDOWS_PREFIX}/plugins)
install(FILES ${plugins}/platforms/qwindows.dll DESTINATION plugins/platforms)
install(FILES ${plugins}/styles/qwindowsvistastyle.dll DESTINATION plugins/styles)
