<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:x="http://www.lyncode.com/xoai" xmlns:exsl="http://exslt.org/common" xmlns:date="http://exslt.org/dates-and-times">
  <!-- Rights: access, embargo, files and licence. Doubt never resolves to open. -->

  <!-- As a number, YYYYMMDD. With no clock, every embargo is running and every lease is over. -->
  <xsl:param name="today">
    <xsl:choose>
      <xsl:when test="function-available('current-date')"><xsl:value-of select="translate(substring(string(current-date()), 1, 10), '-', '')"/></xsl:when>
      <xsl:when test="function-available('date:date')"><xsl:value-of select="translate(substring(date:date(), 1, 10), '-', '')"/></xsl:when>
    </xsl:choose>
  </xsl:param>
  <xsl:variable name="now" select="number($today)"/>

  <!-- Most open first. -->
  <xsl:variable name="rights" select="$tables/right"/>
  <xsl:variable name="closed-rights" select="$rights[@name != 'open']"/>

  <!-- The work's files are those of ORIGINAL. An administrative one is never named, and decides nothing. -->
  <xsl:variable name="bitstreams" select="$item/x:element[@name = 'bundles']/x:element[x:field[@name = 'name'] = 'ORIGINAL']/x:element/x:element"/>
  <xsl:variable name="letters" select="$bitstreams[starts-with(translate(x:field[@name = 'name'], concat($upper, $digits), concat($lower, $zeros)), 'documento-administrativo-0')]"/>
  <xsl:variable name="works" select="$bitstreams[count(. | $letters) > count($letters)]"/>
  <xsl:variable name="primary" select="$works[x:field[@name = 'primary'] = 'true'][1]"/>

  <xsl:variable name="files-tree">
    <xsl:for-each select="$works">
      <xsl:variable name="policies" select="x:element[@name = 'resourcePolicies']"/>
      <xsl:variable name="public" select="$policies/*[x:field[@name = 'group'] = 'Anonymous'][x:field[@name = 'action'] = 'READ'][not(x:field[@name = 'end-date']) or translate(x:field[@name = 'end-date'], '+-', '') > $now]"/>
      <xsl:variable name="starts" select="$public/x:field[@name = 'start-date'][not($now >= translate(., '+-', ''))]"/>
      <xsl:variable name="word"><xsl:call-template name="word"><xsl:with-param name="text" select="x:field[@name = 'description']"/></xsl:call-template></xsl:variable>
      <xsl:variable name="described" select="$rights[spelt = $word]"/>
      <file url="{normalize-space(x:field[@name = 'url'])}" format="{normalize-space(x:field[@name = 'format'])}">
        <xsl:if test="generate-id() = generate-id($primary) or (not($primary) and position() = 1)"><xsl:attribute name="main"/></xsl:if>
        <xsl:attribute name="right">
          <xsl:choose>
            <xsl:when test="count($public) > count($starts)">open</xsl:when>
            <xsl:when test="$starts[9999 > substring-before(translate(., '+', ''), '-')]">embargoed</xsl:when>
            <!-- Policies know one way of being shut. The guideline puts a file's own right in its description. -->
            <xsl:when test="$described[@name != 'open']"><xsl:value-of select="$described/@name"/></xsl:when>
            <xsl:when test="$policies">restricted</xsl:when>
          </xsl:choose>
        </xsl:attribute>
        <xsl:for-each select="$starts[count($public) = count($starts)][9999 > substring-before(translate(., '+', ''), '-')]">
          <xsl:sort select="."/>
          <xsl:if test="position() = 1"><xsl:call-template name="date-attributes"><xsl:with-param name="text" select="string(.)"/></xsl:call-template></xsl:if>
        </xsl:for-each>
      </file>
    </xsl:for-each>
    <!-- DSpace's own verdict on its primary file, else its first. On DSpace 7 nothing else tells of policies. -->
    <xsl:for-each select="$item/x:element[@name = 'others']/x:element[@name = 'access-status'][$primary or not($letters[x:field[@name = 'primary'] = 'true' or generate-id() = generate-id($bitstreams)])]">
      <xsl:variable name="end" select="string(x:field[@name = 'embargo'])"/>
      <status right="{$rights[status = current()/x:field[@name = 'value']]/@name}">
        <xsl:if test="$end and $now >= translate(substring($end, 1, 10), '+-', '') and 9999 > substring-before(translate($end, '+', ''), '-')"><xsl:attribute name="right">open</xsl:attribute></xsl:if>
        <xsl:call-template name="date-attributes"><xsl:with-param name="text" select="$end"/></xsl:call-template>
      </status>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="files" select="exsl:node-set($files-tree)/file"/>
  <xsl:variable name="status" select="exsl:node-set($files-tree)/status"/>
  <!-- An item with no file may well be open elsewhere. -->
  <xsl:variable name="enforced" select="$files[@main] | $status[@right != 'metadata-only']"/>

  <!-- A field that no map lists may close a work, but not open it. -->
  <xsl:variable name="local-rights" select="$values[not(@slot)][starts-with(@name, 'dc.rights.') or starts-with(@name, 'dcterms.rights.') or contains(@name, 'accessright')][not(contains(@name, 'holder'))]"/>
  <xsl:variable name="claims" select="$values[@slot = 'rights']"/>
  <xsl:variable name="terms" select="$claims[@word = $rights/spelt] | $local-rights[@word = $closed-rights/spelt]"/>
  <xsl:variable name="by-code" select="$closed-rights[@word = $terms/@word]"/>
  <xsl:variable name="stated-closed" select="($by-code | $closed-rights[not($by-code)][spelt = $terms/@word])[last()]"/>

  <!-- DSpace up to 7 stamps dc.date.available at deposit, which is no embargo's end. -->
  <xsl:variable name="accessioned" select="$values[@name = 'dc.date.accessioned']/@day"/>
  <xsl:variable name="dates" select="$values[@slot = 'dates'][not(@kind = 'Available' and @day = $accessioned)]"/>
  <xsl:variable name="markers" select="$values[@slot = 'marker']"/>
  <xsl:variable name="is-running" select="$markers[not($now >= @until)] or ($dates[@kind = 'Accepted'] and $dates[@kind = 'Available'][@until][not($now >= translate(@day, '-', ''))])"/>

  <xsl:variable name="doubts">
    <xsl:for-each select="($claims | $local-rights)[not(@word = $rights/spelt)][200 >= string-length()]">
      <xsl:variable name="undenied">
        <xsl:call-template name="rewrite">
          <xsl:with-param name="text" select="translate(normalize-space(), $marked, $unmarked)"/>
          <xsl:with-param name="pairs" select="$tables/denial"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:value-of select="$tables/closureCue[contains($undenied, .)]"/>
    </xsl:for-each>
  </xsl:variable>

  <xsl:variable name="right-name">
    <xsl:choose>
      <xsl:when test="$stated-closed"><xsl:value-of select="$stated-closed/@name"/></xsl:when>
      <!-- A file's real policy outranks metadata that says open. -->
      <xsl:when test="$closed-rights[@name = $enforced/@right]"><xsl:value-of select="$closed-rights[@name = $enforced/@right][last()]/@name"/></xsl:when>
      <xsl:when test="not($terms or $enforced/@right = 'open')"><xsl:value-of select="$status/@right"/></xsl:when>
      <xsl:when test="$is-running">embargoed</xsl:when>
      <xsl:when test="not(string($doubts))">open</xsl:when>
    </xsl:choose>
  </xsl:variable>
  <xsl:variable name="right" select="$rights[@name = $right-name]"/>

  <!-- Of several dates, the latest keeps the work closed longest. -->
  <xsl:template name="latest">
    <xsl:param name="among"/>
    <xsl:for-each select="$among[@until]">
      <xsl:sort select="@until" order="descending"/>
      <xsl:if test="position() = 1 and @until != 99999999"><xsl:value-of select="@day"/></xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- A restriction needs no dates, so under one a year, a month or a lone past day is just when the work came out. -->
  <xsl:variable name="takes-embargo" select="$right-name = 'embargoed' or $right-name = 'restricted'"/>
  <xsl:variable name="pair" select="$dates[$right-name = 'embargoed' or ($right-name = 'restricted' and string-length(@day) = 10)]"/>
  <xsl:variable name="embargo-start">
    <xsl:call-template name="latest"><xsl:with-param name="among" select="$pair[@kind = 'Accepted'] | $values[$takes-embargo][@slot = 'embargoStart']"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="last-day">
    <xsl:call-template name="latest">
      <xsl:with-param name="among" select="$markers | $enforced[@right = 'embargoed'] | $pair[not($markers)][@kind = 'Available'][not($now >= @until and ((. != @day and not($accessioned or contains(., 'T00:00') or contains(., 'T23:59'))) or (not(string($embargo-start)) and ($right-name = 'restricted' or . = $chosen[@slot = 'issued']))))]"/>
    </xsl:call-template>
  </xsl:variable>
  <xsl:variable name="embargo-end" select="substring($last-day, 1, 10 * number($takes-embargo))"/>
  <!-- Under any other right, an embargo's end is the day of release. -->
  <xsl:variable name="released" select="substring($last-day, 1, 10 * number(not($takes-embargo)))"/>
  <!-- Harvesters take Accepted and Available for the embargo, so other dates of those types give way to it. -->
  <xsl:variable name="other-dates" select="$dates[not(@kind = 'Accepted' and ($right-name = 'embargoed' or string($embargo-start)))][not(@kind = 'Available' and ($right-name = 'embargoed' or $embargo-end or . = $released or ($takes-embargo and @until = 99999999)))]"/>

  <!-- Every file that has an address, with the right to publish for it. -->
  <xsl:variable name="published-tree">
    <xsl:for-each select="$files[string(@url)]">
      <file>
        <xsl:copy-of select="@*"/>
        <xsl:choose>
          <!-- A closed work that can be downloaded is a mistake to mend, not one to announce. -->
          <xsl:when test="@main and @right = 'open'"><xsl:attribute name="right"><xsl:value-of select="$right-name"/></xsl:attribute></xsl:when>
          <xsl:when test="string(@right)"/>
          <!-- With no policies to go by, a file is called open only if it is the one that the status speaks of. -->
          <xsl:when test="count($bitstreams) = 1 or (@main and $right-name != 'open') or $right-name = 'restricted' or $right-name = 'metadata-only'"><xsl:attribute name="right"><xsl:value-of select="$right-name"/></xsl:attribute></xsl:when>
        </xsl:choose>
      </file>
    </xsl:for-each>
    <xsl:for-each select="$values[@slot = 'files'][not(. = $files/@url)]">
      <file url="{.}" right="{@kind}{$right[not(current()/@kind)]/@name}"/>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="published-files" select="exsl:node-set($published-tree)/file"/>

  <!-- The licence: an address and a name, from among the other rights. Either completes the other, if it is a known one. -->
  <xsl:variable name="listed" select="$claims[not(@word = $rights/spelt)]"/>
  <xsl:variable name="licenses" select="$tables/license"/>
  <xsl:variable name="license-like-tree">
    <xsl:for-each select="($listed | $local-rights)[160 >= string-length()]">
      <xsl:if test="@word = $licenses/spelt or $tables/licenseCue[starts-with(current()/@word, .)]"><xsl:copy-of select="."/></xsl:if>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="license-like" select="($listed | $local-rights)[. = exsl:node-set($license-like-tree)/v]"/>
  <xsl:variable name="statements" select="$listed | $license-like"/>
  <xsl:variable name="declared" select="$statements[@kind = 'license']"/>
  <xsl:variable name="license-address" select="$declared[@web][1] | $license-like[not($declared[@web])][@web][1]"/>
  <xsl:variable name="linked" select="$licenses[spelt = $license-address/@word]"/>
  <xsl:variable name="is-known-address" select="$license-like = $license-address"/>
  <xsl:variable name="titles" select="$license-like[@slot][not(@web)]"/>
  <xsl:variable name="agreeing" select="$titles[@word = $linked/spelt or (not(@word = $licenses/spelt) and $license-address and contains(@word, 'ercial') = contains($license-address, '-nc'))][1]"/>
  <!-- Other licence fields also hold copyright lines and deposit terms, which are no name for a known licence. -->
  <xsl:variable name="other-name" select="$statements[not(@web)][200 >= string-length()][(@kind = 'license' and (@home or not($is-known-address))) or (@home and $license-address and not($is-known-address))][1]"/>
  <xsl:variable name="license-title" select="$agreeing | $titles[not($agreeing)][1] | $other-name[not($titles)]"/>
  <xsl:variable name="cc-path" select="concat(substring-after($license-address, 'creativecommons.org/licenses/'), '//')"/>
  <xsl:variable name="cc-code" select="$tables/ccCode[starts-with($cc-path, concat(@code, '/'))]"/>
  <xsl:variable name="cc-rest" select="substring-after($cc-path, '/')"/>
  <xsl:variable name="cc-place" select="$tables/ccPlace[@version = substring($cc-rest, 1, 3) or @code = substring-before(substring($cc-rest, 5), '/')][1]"/>
  <xsl:variable name="license-name-tree">
    <xsl:choose>
      <xsl:when test="$license-title or $linked"><xsl:value-of select="concat($license-title, $linked[not($license-title)]/@name)"/></xsl:when>
      <xsl:when test="$cc-code and $cc-place"><xsl:value-of select="concat('Creative Commons ', $cc-code, ' ', substring($cc-rest, 1, 3), ' ', $cc-place)"/></xsl:when>
    </xsl:choose>
  </xsl:variable>
  <xsl:variable name="license-name" select="string($license-name-tree)"/>
  <xsl:variable name="license-url" select="concat($license-address, $licenses[not($license-address)][spelt = $license-title/@word]/@url)"/>
  <xsl:variable name="other-statements" select="$statements[generate-id() != generate-id($license-address) and generate-id() != generate-id($license-title)]"/>
</xsl:stylesheet>
