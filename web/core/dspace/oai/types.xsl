<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:x="http://www.lyncode.com/xoai" xmlns:exsl="http://exslt.org/common">
  <!-- Types: the COAR type, the version and the MinCiencias product, among all that the type fields say. -->

  <xsl:variable name="type-claims" select="$values[@slot = 'types']"/>
  <xsl:variable name="types" select="$tables/type"/>

  <xsl:variable name="named" select="$type-claims[translate(@word, 's', '') = $types/spelt]"/>
  <xsl:variable name="specific" select="$named[translate(@word, 's', '') = $types[not(@vague)]/spelt]"/>
  <xsl:variable name="coded" select="$type-claims[not(@means)][@word = $types/@word]"/>
  <xsl:variable name="controlled" select="$named[not(@means)][contains(., 'repo/semantics/') or . = $types/@label or . = $types/@legacy][. != 'text' or not($specific)]"/>
  <xsl:variable name="label" select="$controlled[1] | $specific[not($controlled)][1] | $named[not($controlled or $specific)][1]"/>
  <xsl:variable name="labelled" select="$types[spelt = translate($label/@word, 's', '')][1]"/>

  <xsl:variable name="product-claim" select="$type-claims[starts-with(@word, 'purlorgredcolresourcetype') or (@kind = 'productType' and @word = $tables/product/@word)][1]"/>
  <xsl:variable name="product" select="$tables/product[@word = $product-claim/@word or concat('purlorgredcolresourcetype', @word) = $product-claim/@word]"/>

  <!-- Colombia calls any degree's thesis a "trabajo de grado", so the level or the product says which. -->
  <xsl:variable name="is-any-degree" select="not($controlled) and ($labelled/@code = 'c_46ec' or $label/@word = 'trabajodegrado')"/>
  <xsl:variable name="degree" select="$types[$is-any-degree][@level][starts-with($chosen[@slot = 'thesis'][@kind = 'level']/@word, @level) or @product = $product/@word or @code = $named-degree/@code][1]"/>
  <xsl:variable name="named-degree" select="$types[@level][spelt = translate($named[. != $label][translate(@word, 's', '') = $types[@level]/spelt]/@word, 's', '')]"/>

  <!-- The institution's own list is more exact than a guess from a label, and less so than a controlled term. -->
  <xsl:variable name="picked" select="$types[not($controlled)][@code = $type-claims[@means][not($type-claims/@weight > @weight)]/@means][1]"/>
  <xsl:variable name="guessed" select="$degree | $labelled[not($degree)] | $types[not($label or @vague)][@code = $product/@suggests]"/>
  <xsl:variable name="type" select="$types[@word = $coded[1]/@word] | ($picked | $guessed[not($picked)])[not($coded)]"/>

  <!-- A thesis's director is its advisor; a film's is not. -->
  <xsl:variable name="contributors" select="$values[@slot = 'contributors'][not(@family) or @family = $type/@family]"/>

  <xsl:variable name="version-claims" select="$type-claims[@word = $tables/version/spelt or . = $tables/version/@code]"/>
  <xsl:variable name="version" select="$tables/version[spelt = $version-claims[1]/@word or @code = $version-claims[1]][1]"/>
</xsl:stylesheet>
