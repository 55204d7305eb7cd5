# Runs the bench in GHDL. It runs in rtl/, where the memory files are.

check:
	mkdir -p ../build
	cd ../rtl && ghdl -c --workdir=../build *.vhd ../sim/*.vhd -r vga_top_tb

.PHONY: check
