# Runs the bench in Icarus Verilog. It runs in rtl/, where the memory files are.

check:
	mkdir -p ../build
	iverilog -I ../rtl -s vga_top_tb -o ../build/bench.vvp *.v ../rtl/*.v
	cd ../rtl && vvp -n ../build/bench.vvp

.PHONY: check
