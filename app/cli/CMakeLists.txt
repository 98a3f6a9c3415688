file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/(main|exportcommand)\\.cpp$")

# What glassplan-cli shares with glassplan-cluster.
add_library(glassplan_commands STATIC ${sources})
target_include_directories(glassplan_commands PUBLIC .)
target_link_libraries(glassplan_commands PUBLIC glassplan_methods glassplan_io Qt6::Core)
set_target_properties(glassplan_commands PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
glassplan_light_optimisation(glassplan_commands)

add_executable(glassplan-cli main.cpp exportcommand.cpp)
target_link_libraries(glassplan-cli PRIVATE glassplan_commands glassplan_drawing)
glassplan_light_optimisation(glassplan-cli)
