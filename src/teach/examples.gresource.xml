<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/reins/Reins/examples">
    <file>boiler.reins</file>
    <file>bud.reins</file>
    <file>contraction.reins</file>
    <file>costs-of-inputs.reins</file>
    <file>dc-motor.reins</file>
    <file>dedicated-inputs.reins</file>
    <file>dilation.reins</file>
    <file>fewest-or-cheapest-sensors.reins</file>
    <file>florentine-families.reins</file>
    <file>fractional-relaxation.reins</file>
    <file>grouped-inputs.reins</file>
    <file>masses-on-springs.reins</file>
    <file>paper-example-1.reins</file>
    <file>paper-example.reins</file>
    <file>quadrotor.reins</file>
    <file>stem.reins</file>
    <file>strongly-connected.reins</file>
    <file>surviving-a-failure.reins</file>
    <file>tanks-in-series.reins</file>
    <file>two-tanks.reins</file>
    <file>unreachable-cycle.reins</file>
    <file>vaccination.reins</file>
    <file>waterworks.reins</file>
  </gresource>
</gresources>
