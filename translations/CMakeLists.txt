# A cross build takes the tools and Qt's own translations from the host's Qt.
set(host_prefix ${QT6_INSTALL_PREFIX})
if(QT_HOST_PATH)
    set(host_prefix ${QT_HOST_PATH})
endif()
foreach(tool lupdate lrelease)
    find_program(GLASSPLAN_${tool} ${tool} HINTS ${host_prefix}/lib/qt6/bin ${host_prefix}/bin
        NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
endforeach()
find_path(GLASSPLAN_QT_TRANSLATIONS qtbase_zh_TW.qm
    HINTS ${host_prefix}/share/qt6/translations ${host_prefix}/translations NO_CMAKE_FIND_ROOT_PATH REQUIRED)

set(catalogues)
foreach(language en zh_TW zh_CN)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/glassplan_${language}.ts)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/glassplan_${language}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${source}
        COMMAND ${GLASSPLAN_lrelease} -silent ${source} -qm ${catalogue} VERBATIM)
    list(APPEND catalogues ${catalogue})
endforeach()

set(entries ${catalogues})
list(TRANSFORM entries REPLACE ".*/(.*)" "<file>\\1</file>")
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"/translations\">${entries}</qresource></RCC>")
add_custom_command(OUTPUT qrc_translations.cpp DEPENDS ${catalogues} ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc
    COMMAND Qt6::rcc --no-zstd --name translations translations.qrc --output qrc_translations.cpp VERBATIM)

glassplan_library(glassplan_translations ${CMAKE_CURRENT_SOURCE_DIR} Qt6::Core)
target_sources(glassplan_translations PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp)
glassplan_light_optimisation(glassplan_translations)

set(catalogue_tool python3 ${PROJECT_SOURCE_DIR}/tests/translations/catalogues.py --lupdate ${GLASSPLAN_lupdate})
add_custom_target(update-translations COMMAND ${catalogue_tool} update VERBATIM)
if(GLASSPLAN_TESTS AND NOT CMAKE_CROSSCOMPILING)
    enable_testing()
    add_test(NAME translations COMMAND ${catalogue_tool} check)
endif()
