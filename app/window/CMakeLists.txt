add_executable(glassplan WIN32 main.cpp)
target_link_libraries(glassplan PRIVATE glassplan_widgets)
add_dependencies(glassplan glassplan-cli)
glassplan_light_optimisation(glassplan)
