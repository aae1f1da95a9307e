# cmake -B build -Dazar_DIR="$(python -c 'import azar; print(azar.get_cmake_dir())')"
# cmake --build build
cmake_minimum_required(VERSION 3.16)
project(examples C CXX)

find_package(azar 0.1 REQUIRED)

foreach(source losses.c loaded_die.cpp queues.cpp)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE azar::azar)
endforeach()
