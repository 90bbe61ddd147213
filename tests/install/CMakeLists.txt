cmake_minimum_required(VERSION 3.13)
project(client C)

find_package(carbonnum 0.1 REQUIRED)

add_executable(shared_client client.c)
target_link_libraries(shared_client carbonnum::carbonnum)

add_executable(static_client client.c)
target_link_libraries(static_client carbonnum::static)
