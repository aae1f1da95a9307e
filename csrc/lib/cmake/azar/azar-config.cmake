# find_package(azar) gives the target azar::azar. Set azar_DIR to Python's azar.get_cmake_dir().
include(CMakeFindDependencyMacro)
find_dependency(Threads)

if(NOT TARGET azar::azar)
  get_filename_component(_azar_root "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
  add_library(azar::azar STATIC IMPORTED)
  set_target_properties(azar::azar PROPERTIES
    IMPORTED_LOCATION "${_azar_root}/lib/libazar.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_azar_root}/include"
    INTERFACE_LINK_LIBRARIES "Threads::Threads;m")
  if(CMAKE_CXX_COMPILER_LOADED)
    set_property(TARGET azar::azar PROPERTY INTERFACE_COMPILE_FEATURES cxx_std_17)
  endif()
  unset(_azar_root)
endif()
