find_package(QCustomPlotQt6 REQUIRED)
find_program(RSVG_CONVERT rsvg-convert REQUIRED NO_CMAKE_FIND_ROOT_PATH)

glassplan_library(glassplan_widgets .
    glassplan_document glassplan_drawing glassplan_translations
    Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
set_target_properties(glassplan_widgets PROPERTIES AUTOMOC ON)
target_compile_definitions(glassplan_widgets PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(glassplan_widgets PRIVATE
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QMenu> <QPainter> <QPushButton> <QTableView>
    <filesystem>)
glassplan_light_optimisation(glassplan_widgets)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.json)
qt_add_resources(glassplan_widgets examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})

# The Windows build has no Qt Svg, so the icons are rasterised here, large enough for a screen at 400%.
file(GLOB drawings CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
foreach(drawing ${drawings})
    get_filename_component(name ${drawing} NAME_WE)
    set(icon ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
    add_custom_command(OUTPUT ${icon} COMMAND ${RSVG_CONVERT} --width 96 --output ${icon} ${drawing} DEPENDS ${drawing})
    list(APPEND icons ${icon})
endforeach()
qt_add_resources(glassplan_widgets icons PREFIX /icons BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${icons})

# Qt's own translations are under the GPL, so they stay out of the engine, which links CBC.
qt_add_resources(glassplan_widgets qt_translations PREFIX /translations BASE ${GLASSPLAN_QT_TRANSLATIONS}
    FILES ${GLASSPLAN_QT_TRANSLATIONS}/qtbase_zh_TW.qm ${GLASSPLAN_QT_TRANSLATIONS}/qtbase_zh_CN.qm)
