<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:x="http://www.lyncode.com/xoai" xmlns:exsl="http://exslt.org/common">
  <!-- Text: what XSLT 1.0 has no functions for. -->

  <xsl:variable name="upper" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>
  <xsl:variable name="lower" select="'abcdefghijklmnopqrstuvwxyz'"/>
  <xsl:variable name="marked" select="concat($upper, 'ÁÀÂÃÉÈÊÍÓÒÔÕÚÜÑÇáàâãéèêíóòôõúüñç')"/>
  <xsl:variable name="unmarked" select="concat($lower, 'aaaaeeeioooouuncaaaaeeeioooouunc')"/>
  <xsl:variable name="digits" select="'0123456789'"/>
  <xsl:variable name="zeros" select="'0000000000'"/>
  <xsl:variable name="blanks" select="' &#9;&#10;&#13;&#160;&#8232;&#65279;'"/>

  <xsl:template name="trim">
    <xsl:param name="text"/>
    <!-- Doubles while it meets blanks, so that no run of them is too long for the processor's stack. -->
    <xsl:param name="step" select="1"/>
    <xsl:variable name="first" select="substring(translate($text, $blanks, ''), 1, 1)"/>
    <xsl:variable name="kept" select="string-length($text) - $step"/>
    <xsl:choose>
      <xsl:when test="not($first)"/>
      <xsl:when test="not(translate(substring($text, $kept + 1), $blanks, ''))">
        <xsl:call-template name="trim">
          <xsl:with-param name="text" select="substring($text, 1, $kept)"/>
          <xsl:with-param name="step" select="$step * 2"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$step > 1">
        <xsl:call-template name="trim"><xsl:with-param name="text" select="$text"/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="concat($first, substring-after($text, $first))"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="replace">
    <xsl:param name="text"/>
    <xsl:param name="from"/>
    <xsl:param name="to"/>
    <xsl:choose>
      <xsl:when test="contains($text, $from)">
        <xsl:value-of select="concat(substring-before($text, $from), $to)"/>
        <xsl:call-template name="replace">
          <xsl:with-param name="text" select="substring-after($text, $from)"/>
          <xsl:with-param name="from" select="$from"/>
          <xsl:with-param name="to" select="$to"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Replaces each pair's `from` with its `to`, in their order. -->
  <xsl:template name="rewrite">
    <xsl:param name="text"/>
    <xsl:param name="pairs"/>
    <xsl:variable name="found" select="$pairs[contains($text, @from)]"/>
    <xsl:choose>
      <xsl:when test="$found">
        <xsl:call-template name="rewrite">
          <xsl:with-param name="text">
            <xsl:call-template name="replace">
              <xsl:with-param name="text" select="$text"/>
              <xsl:with-param name="from" select="string($found[1]/@from)"/>
              <xsl:with-param name="to" select="string($found[1]/@to)"/>
            </xsl:call-template>
          </xsl:with-param>
          <xsl:with-param name="pairs" select="$found[position() > 1]"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A term as the tables spell it: without its vocabulary's address, in plain letters and digits. -->
  <xsl:template name="word">
    <xsl:param name="text"/>
    <xsl:variable name="plain" select="translate($text, $marked, $unmarked)"/>
    <xsl:variable name="term">
      <xsl:choose>
        <xsl:when test="contains($plain, ' ')"><xsl:value-of select="$plain"/></xsl:when>
        <xsl:when test="contains($plain, '/c_')">c<xsl:value-of select="substring-before(concat(substring-after($plain, '/c_'), '.html'), '.html')"/></xsl:when>
        <xsl:when test="contains($plain, 'repo/semantics/')"><xsl:value-of select="substring-after($plain, 'repo/semantics/')"/></xsl:when>
        <xsl:when test="contains($plain, '://')"><xsl:value-of select="substring-after($plain, '://')"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="$plain"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:value-of select="translate($term, translate($term, concat($lower, $digits), ''), '')"/>
  </xsl:template>

  <!-- The calendar date in a text, less any time of day; nothing if it holds none. -->
  <xsl:template name="day">
    <xsl:param name="text"/>
    <xsl:variable name="shape" select="translate($text, $digits, $zeros)"/>
    <xsl:if test="$shape = '0000' or $shape = '0000-00' or $shape = '0000-00-00' or starts-with($shape, '0000-00-00T00:00')">
      <xsl:variable name="whole" select="concat($text, '-01-01')"/>
      <xsl:variable name="year" select="number(substring($whole, 1, 4))"/>
      <xsl:variable name="month" select="number(substring($whole, 6, 2))"/>
      <xsl:variable name="day" select="number(substring($whole, 9, 2))"/>
      <xsl:variable name="leap" select="$month = 2 and $year mod 4 = 0 and ($year mod 100 != 0 or $year mod 400 = 0)"/>
      <xsl:if test="$year >= 1000 and $day >= 1 and number(substring('312831303130313130313031', $month * 2 - 1, 2)) + number($leap) >= $day">
        <xsl:value-of select="substring($text, 1, 10)"/>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <!-- Gives `day`, and `until`: its last moment as a number, by which dates compare. Years 9999 and 10000 mean no end. -->
  <xsl:template name="date-attributes">
    <xsl:param name="text"/>
    <xsl:variable name="day"><xsl:call-template name="day"><xsl:with-param name="text" select="$text"/></xsl:call-template></xsl:variable>
    <xsl:if test="string($day)"><xsl:attribute name="day"><xsl:value-of select="$day"/></xsl:attribute></xsl:if>
    <xsl:choose>
      <xsl:when test="starts-with($text, '9999') or starts-with(translate($text, '+', ''), '10000')"><xsl:attribute name="until">99999999</xsl:attribute></xsl:when>
      <xsl:when test="string($day)"><xsl:attribute name="until"><xsl:value-of select="substring(concat(translate($day, '-', ''), '9999'), 1, 8)"/></xsl:attribute></xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- Gives `type` to an identifier that resolves, and `address`, which is where. -->
  <xsl:template name="identifier-attributes">
    <xsl:param name="text"/>
    <xsl:variable name="plain" select="translate($text, $upper, $lower)"/>
    <xsl:variable name="prefix" select="$tables/prefix[starts-with($plain, @text)][1]"/>
    <xsl:variable name="name" select="normalize-space(substring($text, string-length($prefix/@text) + 1))"/>
    <xsl:variable name="authority" select="translate(substring-before($name, '/'), $digits, $zeros)"/>
    <xsl:variable name="is-named" select="starts-with($authority, '0') and not(translate($authority, '0.', '')) and substring-after($name, '/') and not(contains($name, ' '))"/>
    <xsl:variable name="is-doi" select="$is-named and starts-with($name, '10.') and starts-with($authority, '00.0000')"/>
    <xsl:variable name="is-web" select="(starts-with($plain, 'http://') or starts-with($plain, 'https://')) and substring-after($plain, '://') and translate($text, $blanks, '') = $text"/>
    <xsl:variable name="type">
      <xsl:choose>
        <xsl:when test="$is-doi">DOI</xsl:when>
        <xsl:when test="$is-named and not(contains($prefix/@text, 'doi'))">HANDLE</xsl:when>
        <xsl:when test="contains(concat('/', translate($plain, $digits, $zeros)), '/ark:0') or contains(concat('/', translate($plain, $digits, $zeros)), '/ark:/0')">ARK</xsl:when>
        <xsl:when test="starts-with($plain, 'urn:') and not(contains($text, ' '))">URN</xsl:when>
        <xsl:when test="$is-web and starts-with(substring-after($plain, '://'), 'purl.')">PURL</xsl:when>
        <xsl:when test="$is-web">URL</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="$is-web"><xsl:attribute name="web"/></xsl:if>
    <xsl:if test="string($type)">
      <xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute>
      <xsl:attribute name="address">
        <xsl:choose>
          <xsl:when test="$is-doi or ($type = 'HANDLE' and not($is-web))">
            <xsl:value-of select="$tables/resolver[@type = $type]/@address"/>
            <xsl:call-template name="rewrite">
              <xsl:with-param name="text" select="$name"/>
              <!-- In an address, a percent sign already escapes something. -->
              <xsl:with-param name="pairs" select="$tables/encoding[not($is-web and @from = '%')]"/>
            </xsl:call-template>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
