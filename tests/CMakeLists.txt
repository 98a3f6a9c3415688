find_package(Qt6 REQUIRED COMPONENTS Test)

# Helpers that tests share, and the precompiled headers that keep the tests' build short.
glassplan_library(glassplan_testing support glassplan_io Qt6::Test)
target_compile_definitions(glassplan_testing PUBLIC GLASSPLAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(glassplan_testing PRIVATE <QTest> <QTemporaryDir> <filesystem> <functional> <map> <set>)
glassplan_light_optimisation(glassplan_testing)

# One Qt Test program for each tst_*.cpp below `folder`.
function(glassplan_tests folder)
    cmake_parse_arguments(ARG "" "HEADERS_FROM" "LINK;NEEDS" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/tst_*.cpp)
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON)
        target_link_libraries(${name} PRIVATE glassplan_testing ${ARG_LINK})
        glassplan_light_optimisation(${name})
        if(ARG_HEADERS_FROM)
            target_precompile_headers(${name} REUSE_FROM ${ARG_HEADERS_FROM})
        endif()
        if(ARG_NEEDS)
            add_dependencies(${name} ${ARG_NEEDS})
        endif()
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900 LABELS ${folder} ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

glassplan_tests(engine LINK glassplan_methods HEADERS_FROM glassplan_testing)
if(GLASSPLAN_SANITIZE)
    return()
endif()

glassplan_tests(app/cli LINK glassplan_commands NEEDS glassplan-cli HEADERS_FROM glassplan_testing)
if(TARGET glassplan-cluster)
    glassplan_tests(app/cluster NEEDS glassplan-cluster glassplan-cli HEADERS_FROM glassplan_testing)
endif()
glassplan_tests(ui/drawing LINK glassplan_drawing NEEDS glassplan-cli)
glassplan_tests(ui/document LINK glassplan_document NEEDS glassplan-cli)

# The window's tests share one precompiled header, which only a target with the same flags can hold.
file(CONFIGURE OUTPUT windowheaders.cpp CONTENT "")
add_library(glassplan_windowheaders OBJECT ${CMAKE_CURRENT_BINARY_DIR}/windowheaders.cpp)
target_link_libraries(glassplan_windowheaders PRIVATE glassplan_testing glassplan_widgets)
target_precompile_headers(glassplan_windowheaders PRIVATE
    <QAbstractItemModelTester> <QApplication> <QComboBox> <QFileDialog> <QMainWindow> <QMessageBox> <QProcess> <QTableView>
    <QTest> <QTimer> <QUndoStack> <filesystem>)
glassplan_light_optimisation(glassplan_windowheaders)
glassplan_tests(ui/widgets LINK glassplan_widgets NEEDS glassplan-cli HEADERS_FROM glassplan_windowheaders)

# The benchmark's programs; `./dev bench` builds them.
add_custom_target(benchmarks DEPENDS glassplan-cli $<TARGET_NAME_IF_EXISTS:glassplan-cluster>)
function(glassplan_benchmarks folder)
    file(GLOB sources CONFIGURE_DEPENDS bench/${folder}/bench_*.cpp)
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} EXCLUDE_FROM_ALL ${source})
        target_link_libraries(${name} PRIVATE glassplan_testing ${ARGN})
        add_dependencies(benchmarks ${name})
    endforeach()
endfunction()
glassplan_benchmarks(engine glassplan_methods)
glassplan_benchmarks(ui glassplan_widgets)
