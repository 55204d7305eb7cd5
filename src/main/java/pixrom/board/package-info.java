/** FPGA boards as data, and what a memory costs in their block RAM. */
package pixrom.board;
