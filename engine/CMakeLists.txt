find_package(TBB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET GLOBAL cbc)
pkg_check_modules(Formats REQUIRED IMPORTED_TARGET GLOBAL libzip pugixml uchardet xlsxwriter)

glassplan_library(glassplan_model model)

glassplan_library(glassplan_io io glassplan_model)
target_link_libraries(glassplan_io PRIVATE nlohmann_json::nlohmann_json PkgConfig::Formats ZLIB::ZLIB)
glassplan_light_optimisation(glassplan_io)

glassplan_library(glassplan_layout layout glassplan_model TBB::tbb)

glassplan_library(glassplan_search search glassplan_layout)

glassplan_library(glassplan_mip mip glassplan_model)
target_link_libraries(glassplan_mip PRIVATE PkgConfig::Cbc TBB::tbb)

glassplan_library(glassplan_methods methods glassplan_search glassplan_mip)
